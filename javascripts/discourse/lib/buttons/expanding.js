import { preOf } from "../blocks/elements";
import { holdStill } from "../layout/anchoring";
import { lineAt, topOf } from "../layout/scrolling";
import { visiblePart } from "../layout/viewport";
import { footOf } from "./button";
import { scrollbarFor } from "./scrollbar";

const EXPANDED = "lines-expanded";

const openings = new WeakMap();

export function isExpanded(code) {
  return preOf(code).classList.contains(EXPANDED);
}

/** Whether a block's height hides code, and not just the room below it. */
export function isCut(code) {
  const { scrollHeight, clientHeight, firstElementChild: lines } = code;

  return (
    scrollHeight > clientHeight &&
    lines instanceof HTMLElement &&
    parseFloat(getComputedStyle(code).paddingTop) + lines.offsetHeight >
      clientHeight
  );
}

/** Lifts the limit on a block's height. */
export function showWhole(code) {
  const foot = footOf(code);

  preOf(code).classList.add(EXPANDED);

  if (!foot.querySelector("span.lines-scrollbar")) {
    foot.append(scrollbarFor(code));
  }
}

/** Opens a block around the lines in sight, which stay where they are. */
export function expand(code) {
  const line = lineAt(code, visibleTopOf(code));

  openings.set(code, { line, lineTop: topOf(line), blockTop: topOf(code) });
  holdStill(line, "top", () => showWhole(code));
}

/** Closes a block around the first lines in sight, or as it was if they have not moved. */
export function collapse(code) {
  const opening = openings.get(code);
  const top =
    opening && Math.abs(topOf(opening.line) - opening.lineTop) < 2
      ? opening.blockTop
      : visibleTopOf(code);
  const scrollTop = top - topOf(code);

  holdStill(lineAt(code, top), "top", () => {
    preOf(code).classList.remove(EXPANDED);
    code.scrollTop = scrollTop;
  });
}

function visibleTopOf(code) {
  return visiblePart(code)?.top ?? topOf(code);
}
