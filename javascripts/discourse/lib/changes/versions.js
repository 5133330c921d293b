// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements";
import { kindOfText } from "../blocks/output";
import { reportFault } from "../budget";
import { namedLanguage } from "../forum/cooked";
import { inSpoiler, isEditedSince } from "../forum/posts";
import { hasComparableLength, likenessOf } from "../references/likeness";
import { pathToLines } from "../references/picks";
import { spendOnPass } from "../references/source-blocks";

import { compare } from "./compare";

/** So many posts just before are searched as long as any budget is left. */
const NEAREST = 10;

/**
 * The blocks of a post that revise earlier ones of its topic. If the budget
 * runs out, the originals are the closest in the posts that were searched.
 */
export async function findRevisions(post, thread) {
  const { budget } = thread;
  const searches = [];

  try {
    for (const block of await ownBlocksOf(post.post_number, thread)) {
      if (hasComparableLength(block.lines.length) && isCode(block, budget)) {
        searches.push({ block, likeness: 0, changes: [] });
      }
    }

    for (const number of searches.length ? postsToSearch(post, thread) : []) {
      const others = await ownBlocksOf(number, thread);
      searches.forEach((search) => advance(search, others, budget));
    }
  } catch (error) {
    reportFault(error);
  }

  return searches.flatMap(({ block, original, changes }) =>
    original && changes.length > 0
      ? {
          block,
          original,
          changes,
          isOutdated: isEditedSince(original.post, post),
        }
      : []
  );
}

/** The likeliest first. The first post and the one answered need not be loaded. */
function* postsToSearch(post, thread) {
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
function advance(search, others, budget) {
  const { block, original: previous } = search;

  for (const other of others) {
    if (other.post.id === block.post.id && other.position >= block.position) {
      break;
    }

    const likeness = likenessOf(block, other, budget);
    const isLater =
      search.original &&
      other.post.post_number >= search.original.post.post_number;

    if (
      likeness > search.likeness ||
      (likeness === search.likeness && isLater)
    ) {
      Object.assign(search, { original: other, likeness, changes: [] });
    }
  }

  // Comparing cannot wait for the search's end, when nothing may be left to pay.
  const { original } = search;

  if (original && original !== previous && isCode(original, budget)) {
    const language = fenceLanguageOf(block) ?? fenceLanguageOf(original);

    spendOnPass([original, block], budget);
    search.changes = compare(original.lines, block.lines, language, budget);
  }
}

/** Quotes and oneboxes hold what was written elsewhere. */
async function ownBlocksOf(postNumber, thread) {
  const blocks = (await thread.blocksOf(postNumber)) ?? [];

  thread.budget.spend(blocks.length + 1, "elements");
  return blocks.filter(
    ({ code }) => !code.closest("aside, blockquote") && !inSpoiler(code)
  );
}

/** Two tables or drawings are much alike too, so being no log is not enough. */
function isCode(block, budget) {
  spendOnPass([block], budget);
  budget.spend(block.lines.length, "patterns");

  const kind = kindOfText(block.lines);
  return kind === "code" || (kind === "unknown" && !!fenceLanguageOf(block));
}

function fenceLanguageOf({ code }) {
  return namedLanguage(preOf(code));
}

/** Leads to the original's first line of code from a change on, or to its last. */
export function pathToChange(block, change) {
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
