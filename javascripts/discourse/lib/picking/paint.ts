import { linesOf } from "../blocks/elements.ts";
import type { LineRange } from "../fences/options.ts";

/** Shows the reader's pick, by line indexes. Without a range, shows none. */
export function paintPick(code: Element, range?: LineRange): void {
  linesOf(code).forEach((line, index) =>
    line.classList.toggle(
      "lines-picked",
      !!range && index >= range.from && index <= range.to
    )
  );

  for (const group of code.querySelectorAll(".lines-group")) {
    group.classList.toggle(
      "lines-picking",
      !!group.querySelector(".lines-picked")
    );
  }
}
