// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements.ts";
import { type Budget, reportFault } from "../budget.ts";
import { namedLanguage } from "../forum/cooked.ts";
import { inSpoiler, isEditedSince, type Post } from "../forum/posts.ts";
import { pathToLines } from "../references/picks.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import type { Thread } from "../references/thread.ts";
import { type Change, compare } from "./compare.ts";
import { isCode } from "./listing.ts";
import {
  hasComparableLength,
  likenessOf,
  type PostedListing,
} from "./original.ts";

/** So many posts just before are searched as long as any budget is left. */
const NEAREST = 10;

interface Version extends PostedListing {
  block: SourceBlock;
}

/** A block that is a changed copy of an earlier one. */
export interface Revision {
  block: SourceBlock;
  original: SourceBlock;
  changes: Change[];
  /**
   * The original's post was edited after the copy's was written, so `changes`
   * may be either author's. A later edit of the copy does not mend that: it may
   * have been to a word of its text.
   */
  isOutdated: boolean;
}

/** How far the search for one block's original has come. */
interface Search {
  version: Version;
  closest?: Version;
  likeness: number;
  changes: Change[];
}

/**
 * The blocks of a post that revise earlier ones of its topic. If the budget
 * runs out, the originals are the closest in the posts that were searched.
 */
export async function findRevisions(
  post: Post,
  thread: Thread
): Promise<Revision[]> {
  const { budget } = thread;
  const searches: Search[] = [];

  try {
    for (const version of await versionsIn(post.post_number, thread)) {
      if (
        hasComparableLength(version.lines.length) &&
        isCode(version, budget)
      ) {
        searches.push({ version, likeness: 0, changes: [] });
      }
    }

    for (const number of searches.length ? postsToSearch(post, thread) : []) {
      const others = await versionsIn(number, thread);
      searches.forEach((search) => advance(search, others, budget));
    }
  } catch (error) {
    reportFault(error);
  }

  return searches.flatMap(({ version, closest, changes }) =>
    closest && changes.length > 0
      ? {
          block: version.block,
          original: closest.block,
          changes,
          isOutdated: isEditedSince(closest.block.post, post),
        }
      : []
  );
}

/** The likeliest first. The first post and the one answered need not be loaded. */
function* postsToSearch(post: Post, thread: Thread): Iterable<number> {
  const answered = Math.min(post.reply_to_post_number ?? 1, post.post_number);
  const likeliest = new Set([1, answered, post.post_number]);

  yield* likeliest;

  const nearestFirst = [...thread.earlier().posts].reverse();

  // A post that is still loading has no HTML.
  for (const [at, { post_number, cooked = "" }] of nearestFirst.entries()) {
    if (at >= NEAREST && thread.budget.isHalfSpent) {
      return;
    }

    // Looking for the tag spares most posts being parsed.
    thread.budget.spend(cooked.length, "characters");
    if (!likeliest.has(post_number) && cooked.includes("<pre")) {
      yield post_number;
    }
  }
}

/** Takes the closest of one post's blocks, and of equals the topic's latest. */
function advance(search: Search, others: Version[], budget: Budget): void {
  const { version } = search;
  let { closest, likeness } = search;

  for (const other of others) {
    if (
      other.postNumber === version.postNumber &&
      other.block.position >= version.block.position
    ) {
      break;
    }

    const share = likenessOf(version, other, budget);
    const isLater = closest && other.postNumber >= closest.postNumber;

    if (share > likeness || (share === likeness && isLater)) {
      closest = other;
      likeness = share;
    }
  }

  // Comparing cannot wait for the search's end, when nothing may be left to pay.
  if (closest && closest !== search.closest) {
    // If this is too dear, the changes from a worse original must not stay.
    Object.assign(search, { closest, likeness, changes: [] });

    if (isCode(closest, budget)) {
      search.changes = compare(closest, version, budget);
    }
  }
}

async function versionsIn(
  postNumber: number,
  thread: Thread
): Promise<Version[]> {
  const blocks = (await thread.blocksOf(postNumber)) ?? [];

  thread.budget.spend(blocks.length + 1, "elements");

  // Quotes and oneboxes hold what was written elsewhere.
  return blocks
    .filter(
      ({ code }) => !code.closest("aside, blockquote") && !inSpoiler(code)
    )
    .map((block) => {
      const language = namedLanguage(preOf(block.code));
      return { block, lines: block.lines, language, postNumber };
    });
}

/** Leads to the original's first line of code from a change on, or to its last. */
export function pathToChange(block: SourceBlock, change: Change): string {
  const next = block.lines.findIndex(
    (line, at) => at >= change.originalIndex && line.trim()
  );
  const index =
    next >= 0 ? next : block.lines.findLastIndex((line) => line.trim());
  const from = block.firstNumber + index;

  return settings.line_links && block.numbered
    ? pathToLines({ block, from, to: from })
    : block.post.url;
}
