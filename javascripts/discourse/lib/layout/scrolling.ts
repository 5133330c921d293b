import { linesOf } from "../blocks/elements.ts";
import { groupsOf } from "../blocks/groups.ts";
import { firstIndexWhere } from "../collections.ts";

/** Enough groups to fill the margin by which a group counts as near. */
const GROUPS_AHEAD = 4;

const scrolledToMark = new WeakSet<Element>();

/** The line of a block at a height in the viewport, or the nearest one. */
export function lineAt(code: Element, y: number): Element {
  // Groups first: measuring a line in a skipped group would lay that group out.
  const group = firstReaching(groupsOf(code), y);
  return firstReaching(linesOf(group), y);
}

/**
 * Lays out a line's group and those before it, ahead of a jump to the line. A
 * later correction of their estimates would move it.
 */
export function layOutAround(code: Element, line: Element): void {
  const groups = groupsOf(code);
  const index = groups.findIndex((group) => group.contains(line));

  groups
    .slice(0, index + 1)
    .slice(-1 - GROUPS_AHEAD)
    .forEach((group) => group.classList.add("lines-near"));
}

/** Scrolls a block, not the page, so that a line leads, with a little context. */
export function scrollToLine(code: Element, line: Element): void {
  layOutAround(code, line);
  scrollVertically(code, topOf(line) - topOf(code) - code.clientHeight / 5);
}

/** Scrolls a block to a first mark that is out of sight, once. A pick comes first. */
export function scrollToFirstMark(code: Element): void {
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

export function topOf(element: Element): number {
  return element.getBoundingClientRect().top;
}

export function scrollVertically(box: Element, top: number): void {
  // Even scrolling by nothing would stop a fling on a phone.
  if (Math.abs(top) >= 0.5) {
    box.scrollBy({ top, behavior: "instant" });
  }
}

/** The first of stacked elements that ends below `y`, or else the last. */
function firstReaching(elements: Element[], y: number): Element {
  const index = firstIndexWhere(
    elements.length,
    (at) => elements[at].getBoundingClientRect().bottom > y
  );
  return elements[index];
}
