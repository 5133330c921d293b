// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements.ts";
import { ifAffordable } from "../budget.ts";
import { namedLanguage } from "../forum/cooked.ts";
import { inSpoiler, type Post } from "../forum/posts.ts";
import { pathToLines } from "../references/picks.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import type { Thread } from "../references/thread.ts";
import { type Change, compare } from "./compare.ts";
import { postsToSearch } from "./earlier.ts";
import { isCode } from "./listing.ts";
import {
  findOriginal,
  hasComparableLength,
  type PostedListing,
} from "./original.ts";

interface Version extends PostedListing {
  block: SourceBlock;
}

/** A block that is a changed copy of an earlier one. */
export interface Revision {
  block: SourceBlock;
  original: SourceBlock;
  changes: Change[];
}

/** The blocks of a post that revise earlier ones of its topic. */
export async function findRevisions(
  post: Post,
  thread: Thread
): Promise<Revision[]> {
  const own = await versionsIn([post.post_number], thread);
  const candidates = own.filter(
    (version) => hasComparableLength(version.lines.length) && isCode(version)
  );
  const others =
    candidates.length > 0 ? await versionsIn(postsToSearch(post), thread) : [];

  return candidates.flatMap(
    (version) =>
      ifAffordable(() => {
        const earlier = [...others, ...own.slice(0, own.indexOf(version))];
        const original = findOriginal(version, earlier, thread.budget);
        const changes = original
          ? compare(original, version, thread.budget)
          : [];

        return original && changes.length > 0
          ? { block: version.block, original: original.block, changes }
          : [];
      }) ?? []
  );
}

async function versionsIn(
  postNumbers: number[],
  thread: Thread
): Promise<Version[]> {
  const blocks = await Promise.all(postNumbers.map(thread.blocksOf));

  return blocks
    .flatMap((each) => each ?? [])
    .filter((block) => takesPart(block.code))
    .map(versionOf);
}

/** Quotes and oneboxes hold what was written elsewhere. */
function takesPart(code: Element): boolean {
  return !code.closest("aside, blockquote") && !inSpoiler(code);
}

function versionOf(block: SourceBlock): Version {
  return {
    block,
    lines: block.lines,
    language: namedLanguage(preOf(block.code)),
    postNumber: block.post.post_number,
  };
}

/** Leads to the original's first line of code from a change on, or to its last. */
export function pathToChange(block: SourceBlock, change: Change): string {
  const written = [...block.lines.keys()].filter((at) =>
    block.lines[at].trim()
  );
  const index =
    written.find((at) => at >= change.originalIndex) ?? Math.max(...written);
  const from = block.firstNumber + index;

  return settings.line_links && block.numbered
    ? pathToLines({ block, from, to: from })
    : block.post.url;
}
