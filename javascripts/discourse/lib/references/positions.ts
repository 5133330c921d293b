import { languageOf } from "../blocks/elements.ts";
import { COOKED_CODE, inQuote } from "../forum/cooked.ts";
import type { Post } from "../forum/posts.ts";
import { isExcluded, type Settings } from "../settings.ts";

/** Where a block stands: its post, and its position there, counted from 1. */
export interface BlockPosition {
  post: Post;
  position: number;
}

const positions = new WeakMap<Element, BlockPosition>();

/**
 * Counts the post's own blocks, numbered or not. Those that come and go are
 * left out: quotes expand, and other components replace excluded languages.
 */
export function assignPositions(
  root: Element,
  post: Post,
  settings: Settings
): void {
  [...root.querySelectorAll(COOKED_CODE)]
    .filter((code) => !inQuote(code) && !isExcluded(languageOf(code), settings))
    .forEach((code, index) =>
      positions.set(code, { post, position: index + 1 })
    );
}

/** Gives nothing for a block that is not a post's own, such as a quoted one. */
export function positionOf(code: Element): BlockPosition | undefined {
  return positions.get(code);
}
