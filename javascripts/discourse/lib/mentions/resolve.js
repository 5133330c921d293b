// Looks a post's candidates up in its own code and in that of earlier posts.
import { reportFault } from "../budget";
import { isEditedSince } from "../forum/posts";
import { canBeShown } from "../references/find";

import { isImport } from "./code-text";

import { linesRepeatedBy } from "./error-targets";
import { lastUnreadCode, postsForErrors, sourcesForWords } from "./scope";
import { readSources, targetOf } from "./source-lines";
import { findWordsTarget } from "./word-targets";

/** Drawing one splits text, and costs as much as this many elements. */
const ELEMENTS_PER_MENTION = 50;

/** If the budget runs out, gives those that were found until then. */
export async function resolveMentions(candidates, post, thread) {
  const mentions = [];

  function add(mention) {
    thread.budget.spend(ELEMENTS_PER_MENTION, "elements");

    if (canBeShown(mention.lines)) {
      mentions.push(mention);
    }
  }

  try {
    if (candidates.words.length > 0) {
      await resolveWords(candidates, post, thread, add);
    }
    if (candidates.errors.length > 0) {
      await resolveErrors(candidates.errors, post, thread, add);
    }
  } catch (error) {
    reportFault(error);
  }
  return mentions;
}

async function resolveWords({ words, proseErrors }, post, thread, add) {
  const sources = await sourcesForWords(post, thread);

  if (!sources) {
    return;
  }

  const errors = [...proseErrors, ...sources.flatMap((each) => each.errors)];
  const lastUnread = lastUnreadCode(post, thread);

  for (const each of words) {
    const { anchor, from, quotes } = each;
    const lines = findWordsTarget(each, sources, errors, thread.budget);

    // A bare number may as well be about later code that we cannot read.
    const isInDoubt =
      lines && quotes.length === 0 && lastUnread > lines.block.post.post_number;

    if (lines && !isInDoubt) {
      add({
        anchor,
        lines,
        number: from,
        isEdited: isEditedSince(lines.block.post, post),
      });
    }
  }
}

/** The nearest post that has an error's line decides, so no other is read. */
async function resolveErrors(errors, post, thread, add) {
  const { budget } = thread;
  const pending = new Set(errors);

  for (const postNumber of postsForErrors(post, thread)) {
    const blocks = pending.size > 0 && (await thread.blocksOf(postNumber));

    if (!blocks) {
      return;
    }

    const sources = readSources(blocks, budget);

    for (const error of sources.length > 0 ? pending : []) {
      // Other people's programs import the same things.
      const lines = linesRepeatedBy(error, sources, budget).filter(
        ({ block }) =>
          !isImport(error.proof) || block.post.username === post.username
      );

      if (lines.length > 0) {
        pending.delete(error);
      }
      if (lines.length === 1) {
        add({
          anchor: error.anchor,
          number: error.number,
          lines: targetOf(lines[0]),
        });
      }
    }
  }
}
