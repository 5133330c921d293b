import { linesOf } from "../blocks/elements";
import { groupsOf } from "../blocks/groups";
import { firstIndexWhere } from "../collections";

/** Enough groups to fill the margin by which a group counts as near. */
const GROUPS_AHEAD = 4;

const scrolledToMark = new WeakSet();

/** The line of a block at a height in the viewport, or the nearest one. */
export function lineAt(code, y) {
  // Groups first: measuring a line in a skipped group would lay that group out.
  const group = firstReaching(groupsOf(code), y);
  return firstReaching(linesOf(group), y);
}

/**
 * Lays out a line's group and those before it, ahead of a jump to the line. A
 * later correction of their estimates would move it.
 */
export function layOutAround(code, line) {
  const groups = groupsOf(code);
  const index = groups.findIndex((group) => group.contains(line));

  groups
    .slice(0, index + 1)
    .slice(-1 - GROUPS_AHEAD)
    .forEach((group) => group.classList.add("lines-near"));
}

/** Scrolls a block, not the page, so that a line leads, with a little context. */
export function scrollToLine(code, line) {
  layOutAround(code, line);
  scrollVertically(code, topOf(line) - topOf(code) - code.clientHeight / 5);
}

/** Scrolls a block to a first mark that is out of sight, once. A pick comes first. */
export function scrollToFirstMark(code) {
  if (!code.matches(".lines-marked") || scrolledToMark.has(code)) {
    return;
  }

  scrolledToMark.add(code);

  const line = code.querySelector("[data-sign]");
  const bottom = topOf(code) + code.clientHeight;

  if (
    line &&
    !code.querySelector(".lines-picked") &&
    line.getBoundingClientRect().bottom > bottom
  ) {
    scrollToLine(code, line);
  }
}

export function topOf(element) {
  return element.getBoundingClientRect().top;
}

export function scrollVertically(box, top) {
  // Even scrolling by nothing would stop a fling on a phone.
  if (Math.abs(top) >= 0.5) {
    box.scrollBy({ top, behavior: "instant" });
  }
}

/** The first of stacked elements that ends below `y`, or else the last. */
function firstReaching(elements, y) {
  const index = firstIndexWhere(
    elements.length,
    (at) => elements[at].getBoundingClientRect().bottom > y
  );
  return elements[index];
}
