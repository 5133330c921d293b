import { preOf } from "../blocks/elements.ts";
import { holdStill } from "../layout/scrolling.ts";
import { sight } from "../layout/sight.ts";

const ROOM_FOR_MENU = 44;

/** Whether the menu would be out of sight below a block, and less so above. */
export function fitsBetterAbove(code: Element): boolean {
  const { top, bottom } = preOf(code).getBoundingClientRect();
  const view = sight();
  const roomBelow = view.bottom - bottom;

  return roomBelow < ROOM_FOR_MENU && top - view.top > roomBelow;
}

/**
 * Makes room for the pick's menu next to a block, so that it covers nothing.
 * The code does not move.
 */
export function placeMenuHost(
  host: HTMLElement,
  code: HTMLElement,
  above: boolean
): void {
  const pre = preOf(code);

  // Moving the menu would take the focus out of it.
  if (host !== (above ? pre.previousSibling : pre.nextSibling)) {
    holdStill(code, () => {
      host.classList.toggle("--above", above);
      pre[above ? "before" : "after"](host);
    });
  }
}
