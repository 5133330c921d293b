import { languageOf } from "../blocks/elements.ts";
import { isPlainBlock } from "../blocks/plain.ts";
import { textOf } from "../blocks/text.ts";
import {
  COOKED_CODE,
  inQuote,
  namedLanguage,
  TAKEN_OVER,
} from "../forum/cooked.ts";
import type { Post } from "../forum/posts.ts";
import { isExcluded, type Settings } from "../settings.ts";

/** Where a block stands: its post, and its position there, counted from 1. */
export interface BlockPosition {
  post: Post;
  position: number;
}

const positions = new WeakMap<Element, BlockPosition>();
const postedTexts = new WeakMap<Element, string>();

/**
 * Counts the post's own blocks, numbered or not. Those that come and go are
 * left out: quotes expand, and other components replace excluded languages.
 * A block that is taken over still counts, so that it does not matter when. One
 * that may hide text counts too, but gets no position and so is nobody's source.
 */
export function assignPositions(
  root: Element,
  post: Post,
  settings: Settings
): void {
  [...root.querySelectorAll(`${COOKED_CODE}, ${TAKEN_OVER}`)]
    .filter(
      (block) =>
        !inQuote(block) &&
        !isExcluded(namedLanguage(block) ?? languageOf(block), settings)
    )
    .forEach((block, index) => {
      if (block.matches("pre") || isPlainBlock(block)) {
        positions.set(block, { post, position: index + 1 });
        postedTexts.set(block, textOf(block));
      }
    });
}

/** Gives nothing for a block that is not a post's own, such as a quoted one. */
export function positionOf(code: Element): BlockPosition | undefined {
  return positions.get(code);
}

/** A block's text before the placeholder component put a reader's values in. */
export function postedTextOf(code: Element): string {
  return postedTexts.get(code) ?? textOf(code);
}
