// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements.ts";
import { namedLanguage } from "../forum/cooked.ts";
import { inSpoiler } from "../forum/posts.ts";
import { pathToLines } from "../references/picks.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import type { Change } from "./compare.ts";
import type { PostedListing } from "./original.ts";

export interface Version extends PostedListing {
  block: SourceBlock;
}

/** Quotes and oneboxes hold what was written elsewhere. */
export function takesPart(code: Element): boolean {
  return !code.closest("aside, blockquote") && !inSpoiler(code);
}

export function versionOf(block: SourceBlock): Version {
  return {
    block,
    lines: block.lines,
    language: namedLanguage(preOf(block.code)),
    postNumber: block.post.post_number,
  };
}

/** Leads to the line of the original at which a change begins. */
export function pathToChange(block: SourceBlock, change: Change): string {
  const index = Math.min(change.originalIndex, block.lines.length - 1);
  const from = block.firstNumber + index;

  return settings.line_links && block.numbered
    ? pathToLines({ block, from, to: from })
    : block.post.url;
}
