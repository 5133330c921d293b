import { firstNumberOf, lineCountOf, linesOf } from "../blocks/elements";
import { layOutAround, lineAt } from "../layout/scrolling";
import { covers } from "../line-range";

/** Decorated blocks, which have a span for each line. */
export const LINE_SPANS = {
  blocks: "pre.lines-pickable.lines-number > code",
  count: lineCountOf,
  first: firstNumberOf,
  boxOf: (code, index) => linesOf(code)[index].getBoundingClientRect(),
  approach: (code, index) => layOutAround(code, linesOf(code)[index]),

  indexAt(code, y) {
    const lines = linesOf(code);
    return lines.indexOf(lineAt(code, y));
  },

  paint(code, range) {
    linesOf(code).forEach((line, index) =>
      line.classList.toggle(
        "lines-picked",
        range !== undefined && covers(range, index)
      )
    );
  },
};
