import { firstNumberOf, lineCountOf, linesOf } from "../blocks/elements.ts";
import { layOutAround, lineAt } from "../layout/scrolling.ts";
import { covers } from "../line-range.ts";
import type { Surface } from "./surface.ts";

/** Decorated blocks, which have a span for each line. */
export const LINE_SPANS: Surface = {
  blocks: "pre.lines-pickable.lines-number > code",
  count: lineCountOf,
  first: firstNumberOf,
  boxOf: (code, index) => linesOf(code)[index].getBoundingClientRect(),
  approach: (code, index) => layOutAround(code, linesOf(code)[index]),

  indexAt(code, y) {
    const lines: Element[] = linesOf(code);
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
