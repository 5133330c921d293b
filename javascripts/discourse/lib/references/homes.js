import { languageOf, preOf } from "../blocks/elements";
import { isExcluded, resolvePresentation } from "../blocks/presentation";
import { countLines, textOf } from "../blocks/text";
import { readFenceOptions } from "../fences/options";
import { COOKED_CODE, inQuote } from "../forum/cooked";

const homes = new WeakMap();

/**
 * Counts the post's own blocks, numbered or not. Those that come and go are
 * left out: quotes expand, and other components replace excluded languages.
 */
export function settleBlocks(root, post, settings) {
  [...root.querySelectorAll(COOKED_CODE)]
    .filter((code) => !inQuote(code) && !isExcluded(languageOf(code), settings))
    .forEach((code, index) => homes.set(code, { post, block: index + 1 }));
}

export function homeOf(code) {
  return homes.get(code);
}

/** Reads a block that has a home. */
export function readBlock(code, settings) {
  const { post, block } = homeOf(code);
  const fence = readFenceOptions(preOf(code));
  const text = textOf(code);
  const lineCount = countLines(text);
  const facts = { lineCount, fence, language: "", inPartialQuote: false };

  return {
    code,
    post,
    place: block,
    first: fence.start ?? 1,
    lines: text.split("\n", lineCount),
    numbered:
      lineCount <= settings.max_lines &&
      resolvePresentation(facts, settings, {}).numbers,
  };
}

/** Reads the blocks in `root` that are at home in one post. */
export function readBlocks(root, postId, settings) {
  return [...root.querySelectorAll(COOKED_CODE)]
    .filter((code) => homeOf(code)?.post.id === postId)
    .map((code) => readBlock(code, settings));
}
