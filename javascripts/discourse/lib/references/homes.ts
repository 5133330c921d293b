import { languageOf, preOf } from "../blocks/elements.ts";
import {
  isExcluded,
  resolvePresentation,
  type Settings,
} from "../blocks/presentation.ts";
import { countLines, textOf } from "../blocks/text.ts";
import { readFenceOptions } from "../fences/options.ts";
import { COOKED_CODE, inQuote } from "../forum/cooked.ts";
import type { Post } from "../forum/posts.ts";

/** Where a block stands: its post, and its place there, counted from 1. */
export interface Home {
  post: Post;
  block: number;
}

/** A post's block, read so that lines can be found in it. */
export interface Block {
  code: HTMLElement;
  post: Post;
  place: number;
  first: number;
  lines: string[];
  /** As the forum and the author have it, so that all readers agree. */
  numbered: boolean;
  /** Settles when a block that is not on the page has its colours. */
  coloured?: Promise<void>;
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

/** Reads a block that has a home. */
export function readBlock(code: HTMLElement, settings: Settings): Block {
  const { post, block } = homeOf(code)!;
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
export function readBlocks(
  root: Element,
  postId: number,
  settings: Settings
): Block[] {
  return [...root.querySelectorAll<HTMLElement>(COOKED_CODE)]
    .filter((code) => homeOf(code)?.post.id === postId)
    .map((code) => readBlock(code, settings));
}
