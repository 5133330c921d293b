import { preOf } from "../blocks/elements.ts";
import { resolvePresentation } from "../blocks/presentation.ts";
import { splitLines, textOf } from "../blocks/text.ts";
import { readFenceOptions } from "../fences/options.ts";
import { COOKED_CODE } from "../forum/cooked.ts";
import type { Post } from "../forum/posts.ts";
import type { Settings } from "../settings.ts";
import {
  assignPositions,
  type BlockPosition,
  positionOf,
} from "./positions.ts";

/** A post's own block, read so that lines can be found in it. */
export interface SourceBlock extends BlockPosition {
  code: HTMLElement;
  firstNumber: number;
  lines: string[];
  /** As the forum and the author have it, so that all readers agree. */
  numbered: boolean;
}

const copiedFrom = new WeakMap<Element, SourceBlock>();

/** Records which block the lines of a quote or an excerpt are from. */
export function setSource(copy: Element, source: SourceBlock): void {
  copiedFrom.set(copy, source);
}

/** A post's own block as it stands, or the block that a copy was made from. */
export function sourceOf(
  code: HTMLElement,
  settings: Settings
): SourceBlock | undefined {
  const position = positionOf(code);
  return position ? readBlock(code, position, settings) : copiedFrom.get(code);
}

/** Reads the blocks under `root` that are one post's own. */
export function readBlocks(
  root: Element,
  postId: number,
  settings: Settings
): SourceBlock[] {
  return [...root.querySelectorAll<HTMLElement>(COOKED_CODE)].flatMap(
    (code) => {
      const position = positionOf(code);

      return position?.post.id === postId
        ? [readBlock(code, position, settings)]
        : [];
    }
  );
}

/** Reads a post's blocks from its cooked HTML, away from the page. */
export function parseBlocks(post: Post, settings: Settings): SourceBlock[] {
  // Nothing loads or runs in such a document.
  const { body } = new DOMParser().parseFromString(post.cooked, "text/html");

  assignPositions(body, post, settings);
  return readBlocks(body, post.id, settings);
}

function readBlock(
  code: HTMLElement,
  position: BlockPosition,
  settings: Settings
): SourceBlock {
  const fence = readFenceOptions(preOf(code));
  const lines = splitLines(textOf(code));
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
