import { CONCEALED } from "../forum/page";
import { visiblePart } from "../layout/viewport";

import { indexesOf } from "./pick";

export function isAuthors(surface) {
  return surface.actions !== undefined;
}

/** The blocks under `root` whose numbers can be seen. */
export function pickableBlocks(root, surface) {
  return [...root.querySelectorAll(surface.blocks)].filter(
    (code) => !code.closest(CONCEALED)
  );
}

/** Where picked lines are, whether or not they can be seen. */
export function bandOf(pick, surface) {
  const { from, to } = indexesOf(pick);

  return {
    top: surface.boxOf(pick.code, from).top,
    bottom: surface.boxOf(pick.code, to).bottom,
  };
}

/** As much of a pick as can be seen, if any can. */
export function visibleBandOf(pick, surface) {
  // Measuring a line that is far out of sight would lay its group out.
  return pick && visiblePart(pick.code)
    ? visiblePart(pick.code, bandOf(pick, surface))
    : undefined;
}

/** Where a block's numbers end, from the left of the viewport. */
export function gutterEdgeOf(code) {
  return (
    code.getBoundingClientRect().left +
    code.clientLeft +
    (parseFloat(getComputedStyle(code).scrollPaddingLeft) || 0)
  );
}
