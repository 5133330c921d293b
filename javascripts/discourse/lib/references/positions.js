import { languageOf } from "../blocks/elements";
import { isPlainBlock } from "../blocks/plain";
import { textOf } from "../blocks/text";
import {
  COOKED_CODE,
  inQuote,
  namedLanguage,
  TAKEN_OVER,
} from "../forum/cooked";

import { isExcluded } from "../settings";

const positions = new WeakMap();
const postedTexts = new WeakMap();

/**
 * Counts the post's own blocks, numbered or not. Those that come and go are
 * left out: quotes expand, and other components replace excluded languages.
 * A block that is taken over still counts, so that it does not matter when. One
 * that may hide text counts too, but gets no position and so is nobody's source.
 */
export function assignPositions(root, post, settings) {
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
export function positionOf(code) {
  return positions.get(code);
}

/** A block's text before the placeholder component put a reader's values in. */
export function postedTextOf(code) {
  return postedTexts.get(code) ?? textOf(code);
}
