import { allBlocks, languageOf } from "../blocks/elements.ts";
import { isExcluded, type Settings } from "../blocks/settings.ts";
import { COOKED_CODE, inQuote } from "../forum/cooked.ts";
import { findPost, type Post } from "../forum/posts.ts";

/** Where a block stands: its post, and its place there, counted from 1. */
export interface Home {
  post: Post;
  block: number;
}

const homes = new WeakMap<Element, Home>();

/**
 * Counts the post's own blocks, numbered or not. Those that come and go are
 * left out: quotes expand, and other components replace excluded languages.
 */
export function settleBlocks(
  root: Element,
  post: Post,
  settings: Settings
): void {
  [...root.querySelectorAll(COOKED_CODE)]
    .filter((code) => !inQuote(code) && !isExcluded(languageOf(code), settings))
    .forEach((code, index) => homes.set(code, { post, block: index + 1 }));
}

export function homeOf(code: Element): Home | undefined {
  return homes.get(code);
}

export function findBlock(
  postId: number,
  block: number
): HTMLElement | undefined {
  const article = findPost(postId);

  return (article ? allBlocks(article) : []).find((code) => {
    const home = homeOf(code);
    return home?.post.id === postId && home.block === block;
  });
}
