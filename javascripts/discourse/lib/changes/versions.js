// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements";
import { reportFault } from "../budget";
import { namedLanguage } from "../forum/cooked";
import { inSpoiler } from "../forum/posts";
import { pathToLines } from "../references/picks";

import { compare } from "./compare";
import { postsToSearch } from "./earlier";
import { isCode } from "./listing";
import { hasComparableLength, likenessOf } from "./original";

/**
 * The blocks of a post that revise earlier ones of its topic. If the budget
 * runs out, the originals are the closest in the posts that were searched.
 */
export async function findRevisions(post, thread) {
  const { budget } = thread;
  const searches = [];

  try {
    for (const version of await versionsIn(post.post_number, thread)) {
      if (
        hasComparableLength(version.lines.length) &&
        isCode(version, budget)
      ) {
        searches.push({ version, likeness: 0, changes: [] });
      }
    }

    for (const number of searches.length > 0
      ? postsToSearch(post, thread)
      : []) {
      const others = await versionsIn(number, thread);
      searches.forEach((search) => advance(search, others, budget));
    }
  } catch (error) {
    reportFault(error);
  }

  return searches.flatMap(({ version, closest, changes }) =>
    closest && changes.length > 0
      ? { block: version.block, original: closest.block, changes }
      : []
  );
}

/** Takes the closest of one post's blocks, and of equals the topic's latest. */
function advance(search, others, budget) {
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

async function versionsIn(postNumber, thread) {
  const blocks = (await thread.blocksOf(postNumber)) ?? [];

  thread.budget.spend(blocks.length + 1, "elements");
  return blocks.filter((block) => takesPart(block.code)).map(versionOf);
}

/** Quotes and oneboxes hold what was written elsewhere. */
function takesPart(code) {
  return !code.closest("aside, blockquote") && !inSpoiler(code);
}

function versionOf(block) {
  return {
    block,
    lines: block.lines,
    language: namedLanguage(preOf(block.code)),
    postNumber: block.post.post_number,
  };
}

/** Leads to the original's first line of code from a change on, or to its last. */
export function pathToChange(block, change) {
  const written = [...block.lines.keys()].filter((at) =>
    block.lines[at].trim()
  );
  const index =
    written.find((at) => at >= change.originalIndex) ??
    written[written.length - 1];
  const from = block.firstNumber + index;

  return settings.line_links && block.numbered
    ? pathToLines({ block, from, to: from })
    : block.post.url;
}
