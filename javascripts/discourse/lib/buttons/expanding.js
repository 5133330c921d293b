import { preOf } from "../blocks/elements";
import { holdStill } from "../layout/anchoring";
import { CUT } from "../layout/measure";
import { lineAt, topOf } from "../layout/scrolling";
import { visiblePart } from "../layout/viewport";
import { holderOf } from "./button";
import { scrollbarFor } from "./scrollbar";

const EXPANDED = "lines-expanded";

const openings = new WeakMap();

export function isExpanded(code) {
  return preOf(code).classList.contains(EXPANDED);
}

/** Lifts the limit on a block's height. */
export function showWhole(code) {
  const foot = holderOf(code, "foot");

  preOf(code).classList.add(EXPANDED);

  if (!foot.querySelector("span.lines-scrollbar")) {
    foot.append(scrollbarFor(code));
  }
}

/** Opens a block around the lines in sight, which stay where they are. */
export function expand(code) {
  const line = lineAt(code, visibleTopOf(code));

  openings.set(code, { line, lineTop: topOf(line), blockTop: topOf(code) });
  holdStill({ anchor: line }, () => showWhole(code));
}

/** Closes a block around the first lines in sight, or as it was if they have not moved. */
export function collapse(code) {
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
export function anchorOf(code) {
  return isExpanded(code) ? lineAt(code, visibleTopOf(code)) : code;
}

function visibleTopOf(code) {
  return visiblePart(code)?.top ?? topOf(code);
}
