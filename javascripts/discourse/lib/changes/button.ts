import { type BlockButton, coreIcon } from "../buttons/button.ts";
import { holdBlocksStill } from "../layout/anchoring.ts";
import {
  closeComparison,
  type Comparison,
  isComparing,
  openComparison,
  scrollToChange,
} from "./comparison.ts";

const comparisons = new WeakMap<Element, Comparison | undefined>();

export function setComparison(
  code: Element,
  comparison: Comparison | undefined
): void {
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

    if (!comparison) {
      return;
    }

    if (isComparing(code)) {
      holdBlocksStill([code], () => closeComparison(code, comparison));
    } else {
      holdBlocksStill([code], () => openComparison(code, comparison));
      scrollToChange(code);
    }
  },
};
