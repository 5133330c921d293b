import { coreIcon } from "../buttons/button";
import { holdBlocksStill } from "../layout/anchoring";
import {
  closeComparison,
  isComparing,
  openComparison,
  scrollToChange,
} from "./comparison";

const comparisons = new WeakMap();

export function setComparison(code, comparison) {
  comparisons.set(code, comparison);
}

/** Opens and closes the comparison of a block that has one. */
export const compareButton = {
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
