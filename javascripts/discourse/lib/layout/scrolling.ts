import { groupsOf } from "../blocks/groups.ts";
import { layOutAround } from "./nearness.ts";
import { type Band, sight } from "./sight.ts";

/** The line of a block at a height in the viewport, or the nearest one. */
export function lineAt(code: Element, y: number): Element {
  // Groups first: measuring a line in a skipped group would lay that group out.
  const group = reaching(groupsOf(code), y);
  return reaching([...group.children], y);
}

/** The first line in sight or, if the page hides them all, the block's top one. */
export function topVisibleLine(code: Element): Element {
  const { top, bottom } = code.getBoundingClientRect();
  const edge = sight().top;

  return lineAt(code, (top < edge && edge < bottom ? edge : top) + 1);
}

/** Scrolls a block, not the page, so that a line leads, with a little context. */
export function scrollToLine(code: Element, line: Element): void {
  layOutAround(line);
  scrollBox(code, topOf(line) - topOf(code) - code.clientHeight / 5);
}

/** Scrolls a block, not the page, as little as it takes to show a line. */
export function keepLineInBlock(code: Element, line: Element): void {
  layOutAround(line);

  const top = topOf(code);
  scrollBox(code, overhang(line, { top, bottom: top + code.clientHeight }));
}

/** Scrolls the block and the page as little as it takes to show a line. */
export function keepLineInSight(code: Element, line: Element): void {
  keepLineInBlock(code, line);
  scrollBox(document.documentElement, overhang(line, sight()));
}

/** Makes a change, then scrolls the page so that `anchor` has not moved. */
export function holdStill(anchor: Element, change: () => void): void {
  const before = topOf(anchor);
  change();
  scrollBox(document.documentElement, topOf(anchor) - before);
}

export function topOf(element: Element): number {
  return element.getBoundingClientRect().top;
}

export function scrollBox(box: Element, top: number): void {
  // Even scrolling by nothing would stop a fling on a phone.
  if (Math.abs(top) >= 0.5) {
    box.scrollBy({ top, behavior: "instant" });
  }
}

/** How far a line sticks out of a band: negative above it, positive below. */
function overhang(line: Element, band: Band): number {
  const { top, bottom } = line.getBoundingClientRect();
  return Math.min(top - band.top, Math.max(0, bottom - band.bottom));
}

function reaching(elements: Element[], y: number): Element {
  return (
    elements.find((element) => element.getBoundingClientRect().bottom > y) ??
    elements[elements.length - 1]
  );
}
