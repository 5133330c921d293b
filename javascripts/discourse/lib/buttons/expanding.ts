import { preOf } from "../blocks/elements.ts";
import { holdStill } from "../layout/anchoring.ts";
import { CUT } from "../layout/measure.ts";
import { lineAt, topOf } from "../layout/scrolling.ts";
import { visiblePart } from "../layout/viewport.ts";
import { holderOf } from "./button.ts";
import { scrollbarFor } from "./scrollbar.ts";

const EXPANDED = "lines-expanded";

/** A block's first line in sight as it opened, and where both stood in the window. */
interface Opening {
  line: Element;
  lineTop: number;
  blockTop: number;
}

const openings = new WeakMap<Element, Opening>();

export function isExpanded(code: Element): boolean {
  return preOf(code).classList.contains(EXPANDED);
}

/** Lifts the limit on a block's height. */
export function showWhole(code: HTMLElement): void {
  const foot = holderOf(code, "foot");

  preOf(code).classList.add(EXPANDED);

  if (!foot.querySelector("span.lines-scrollbar")) {
    foot.append(scrollbarFor(code));
  }
}

/** Opens a block around the lines in sight, which stay where they are. */
export function expand(code: HTMLElement): void {
  const line = lineAt(code, visibleTopOf(code));

  openings.set(code, { line, lineTop: topOf(line), blockTop: topOf(code) });
  holdStill({ anchor: line }, () => showWhole(code));
}

/** Closes a block around the first lines in sight, or as it was if they have not moved. */
export function collapse(code: HTMLElement): void {
  const opening = openings.get(code);
  const top =
    opening && Math.abs(topOf(opening.line) - opening.lineTop) < 2
      ? opening.blockTop
      : visibleTopOf(code);
  const scrollTop = top - topOf(code);

  holdStill({ anchor: lineAt(code, top) }, () => {
    preOf(code).classList.replace(EXPANDED, CUT);
    code.scrollTop = scrollTop;
  });
}

/** What to hold still while a block changes: an open one may begin far above. */
export function anchorOf(code: Element): Element {
  return isExpanded(code) ? lineAt(code, visibleTopOf(code)) : code;
}

function visibleTopOf(code: Element): number {
  return visiblePart(code)?.top ?? topOf(code);
}
