import { preOf } from "../blocks/elements";
import { resolvePresentation } from "../blocks/presentation";
import { splitLines } from "../blocks/text";
import { Budget } from "../budget";
import { readFenceOptions } from "../fences/options";
import { COOKED_CODE } from "../forum/cooked";

import { assignPositions, positionOf, postedTextOf } from "./positions";

const copiedFrom = new WeakMap();

/** Records which block the lines of a quote or an excerpt are from. */
export function setSource(copy, source) {
  copiedFrom.set(copy, source);
}

/** A post's own block as it stands, or the block that a copy was made from. */
export function sourceOf(code, settings) {
  const position = positionOf(code);

  // A block that was taken over has lost its `pre`.
  return position && code.parentElement
    ? readBlock(code, position, settings)
    : copiedFrom.get(code);
}

/** Reads the blocks under `root` that are one post's own. */
export function readBlocks(root, postId, settings) {
  return [...root.querySelectorAll(COOKED_CODE)].flatMap((code) => {
    const position = positionOf(code);

    return position?.post.id === postId
      ? [readBlock(code, position, settings)]
      : [];
  });
}

/** Reads a post's blocks from its cooked HTML, away from the page. */
export function parseBlocks(post, settings, budget = new Budget()) {
  budget.spend(post.cooked.length, "characters");
  budget.spend(post.cooked.split("<").length, "elements");

  // Nothing loads or runs in such a document.
  const { body } = new DOMParser().parseFromString(post.cooked, "text/html");

  assignPositions(body, post, settings);
  return readBlocks(body, post.id, settings);
}

/** Pays for one pass over all that these blocks hold. */
export function spendOnPass(blocks, budget) {
  for (const { code, lines } of blocks) {
    budget.spend(lines.length + 1, "items");
    budget.spend(postedTextOf(code).length, "characters");
  }
}

function readBlock(code, position, settings) {
  const fence = readFenceOptions(preOf(code));
  const lines = splitLines(postedTextOf(code));
  const { numbers } = resolvePresentation(
    { lineCount: lines.length, fence, language: "", inPartialQuote: false },
    settings,
    {}
  );

  return {
    ...position,
    code,
    firstNumber: fence.start ?? 1,
    lines,
    numbered: numbers && lines.length <= settings.max_lines,
  };
}
