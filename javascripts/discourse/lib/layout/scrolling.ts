import { groupsOf } from "../blocks/groups.ts";
import { layOutAround } from "./nearness.ts";

/** The line of a block at a height in the viewport, or the nearest one. */
export function lineAt(code: Element, y: number): Element {
  // Groups first: measuring a line in a skipped group would lay that group out.
  const group = reaching(groupsOf(code), y);
  return reaching([...group.children], y);
}

/** Scrolls a block, not the page, so that a line leads, with a little context. */
export function scrollToLine(code: Element, line: Element): void {
  layOutAround(line);
  scrollBox(code, topOf(line) - topOf(code) - code.clientHeight / 5);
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

function reaching(elements: Element[], y: number): Element {
  return (
    elements.find((element) => element.getBoundingClientRect().bottom > y) ??
    elements[elements.length - 1]
  );
}
