import { firstNumberOf, lineCountOf, linesOf } from "../blocks/elements";

import { layOutAround, lineAt } from "../layout/scrolling";

import { indexesOf } from "./pick";

/** Decorated blocks. */
export const SPANS = {
  blocks: "pre.lines-pickable.lines-number > code",
  count: lineCountOf,
  first: firstNumberOf,
  indexAt: (code, y) => linesOf(code).indexOf(lineAt(code, y)),
  boxOf: (code, index) => linesOf(code)[index].getBoundingClientRect(),
  approach: (code, index) => layOutAround(code, linesOf(code)[index]),

  paint(code, range) {
    linesOf(code).forEach((line, index) =>
      line.classList.toggle(
        "lines-picked",
        !!range && index >= range.from && index <= range.to
      )
    );
  },
};

/** Where the picked lines are, whether or not they can be seen. */
export function bandOf(picker) {
  const { current, surface } = picker;
  const { from, to } = indexesOf(current);

  return {
    top: surface.boxOf(current.code, from).top,
    bottom: surface.boxOf(current.code, to).bottom,
  };
}

/** Where a block's numbers end, from the left of the viewport. */
export function gutterEdgeOf(code) {
  return (
    code.getBoundingClientRect().left +
    code.clientLeft +
    (parseFloat(getComputedStyle(code).scrollPaddingLeft) || 0)
  );
}
