import { type BlockButton, coreIcon } from "../buttons/button.ts";
import { holdBlocksStill } from "../layout/anchoring.ts";
import {
  closeComparison,
  type Comparison,
  isComparing,
  openComparison,
} from "./comparison.ts";

const comparisons = new WeakMap<Element, Comparison>();

export function setComparison(code: Element, comparison: Comparison): void {
  comparisons.set(code, comparison);
}

/** Opens and closes the comparison of a block that has one. */
export const compareButton: BlockButton = {
  className: "lines-compare-cmd",
  icon: coreIcon("code-compare"),
  kind: "tab-stop",

  stateOf(code) {
    const comparison = comparisons.get(code);
    return (
      comparison && { label: comparison.label, pressed: isComparing(code) }
    );
  },

  press(code) {
    const comparison = comparisons.get(code);
    const change = isComparing(code) ? closeComparison : openComparison;

    if (comparison) {
      holdBlocksStill([code], () => change(code, comparison));
    }
  },
};
