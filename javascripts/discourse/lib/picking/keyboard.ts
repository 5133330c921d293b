import { lineCountOf } from "../blocks/elements.ts";
import { POST } from "../forum/posts.ts";
import { type LinePick, PICKABLE } from "./pick.ts";

/** The blocks under `root` whose numbers a reader can see. */
export function pickableBlocks(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(PICKABLE)].filter(
    (code) => !code.closest("details:not([open])")
  );
}

/** Where a key takes the pick, or nothing if it is not one of the pick's keys. */
export function pickAfterKey(
  pick: LinePick,
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent
): LinePick | undefined {
  if (altKey || ctrlKey || metaKey) {
    return;
  }

  if (key === "PageUp" || key === "PageDown") {
    const blocks = pickableBlocks(pick.code.closest(POST) ?? document);
    const code =
      blocks[blocks.indexOf(pick.code) + (key === "PageUp" ? -1 : 1)];
    return code ? { code, anchor: 0, head: 0 } : pick;
  }

  const last = lineCountOf(pick.code) - 1;
  const head = new Map([
    ["ArrowUp", Math.max(pick.head - 1, 0)],
    ["ArrowDown", Math.min(pick.head + 1, last)],
    ["Home", 0],
    ["End", last],
  ]).get(key);

  if (head !== undefined) {
    return { code: pick.code, anchor: shiftKey ? pick.anchor : head, head };
  }
}
