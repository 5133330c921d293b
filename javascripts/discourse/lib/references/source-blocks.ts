import { preOf } from "../blocks/elements.ts";
import { resolvePresentation } from "../blocks/presentation.ts";
import { splitLines } from "../blocks/text.ts";
import { Budget } from "../budget.ts";
import { readFenceOptions } from "../fences/options.ts";
import { COOKED_CODE } from "../forum/cooked.ts";
import type { Post } from "../forum/posts.ts";
import type { Settings } from "../settings.ts";
import {
  assignPositions,
  type BlockPosition,
  positionOf,
  postedTextOf,
} from "./positions.ts";

/** A post's own block, read so that lines can be found in it. */
export interface SourceBlock extends BlockPosition {
  code: HTMLElement;
  firstNumber: number;
  /** As posted, whatever other components have done to them on the page. */
  lines: string[];
  /** As the forum and the author have it, so that all readers agree. */
  numbered: boolean;
}

const copiedFrom = new WeakMap<Element, SourceBlock | undefined>();

/** Records which block the lines of a quote or an excerpt are from. */
export function setSource(
  copy: Element,
  source: SourceBlock | undefined
): void {
  copiedFrom.set(copy, source);
}

/** A post's own block as it stands, or the block that a copy was made from. */
export function sourceOf(
  code: HTMLElement,
  settings: Settings
): SourceBlock | undefined {
  const position = positionOf(code);

  // A block that was taken over has lost its `pre`.
  return position && code.parentElement
    ? readBlock(code, position, settings)
    : copiedFrom.get(code);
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
export function parseBlocks(
  post: Post,
  settings: Settings,
  budget = new Budget()
): SourceBlock[] {
  budget.spend(post.cooked.length, "characters");
  budget.spend(post.cooked.split("<").length, "elements");

  // Nothing loads or runs in such a document.
  const { body } = new DOMParser().parseFromString(post.cooked, "text/html");

  assignPositions(body, post, settings);
  return readBlocks(body, post.id, settings);
}

/** Pays for one pass over all that these blocks hold. */
export function spendOnPass(blocks: SourceBlock[], budget: Budget): void {
  for (const { code, lines } of blocks) {
    budget.spend(lines.length + 1, "items");
    budget.spend(postedTextOf(code).length, "characters");
  }
}

function readBlock(
  code: HTMLElement,
  position: BlockPosition,
  settings: Settings
): SourceBlock {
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
