// Looks a post's candidates up in its own code and in that of earlier posts.
import { reportFault } from "../budget";
import { isEditedSince } from "../forum/posts";
import { canBeShown, soleItem } from "../references/find";

import { isImport, linesRepeatedBy } from "./error-targets";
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
    await resolveWords(candidates, post, thread, add);
    await resolveErrors(candidates.errors, post, thread, add);
  } catch (error) {
    reportFault(error);
  }
  return mentions;
}

async function resolveWords(
  { words, proseErrors, linksToCode },
  post,
  thread,
  add
) {
  const sources = [];

  for (const postNumber of words.length > 0 ? nearestPosts(post) : []) {
    const blocks = await thread.blocksOf(postNumber);

    // The missing post may have such lines too.
    if (!blocks) {
      return;
    }
    sources.push(...readSources(blocks, thread.budget));
  }

  const errors = [...proseErrors, ...sources.flatMap((each) => each.errors)];

  for (const each of words) {
    const lines = findWordsTarget(each, sources, errors, thread.budget);

    // A bare number is more likely to be about the linked file than another post.
    const isInDoubt =
      linksToCode &&
      each.quotes.length === 0 &&
      lines?.block.post.id !== post.id;

    if (lines && !isInDoubt) {
      add({
        anchor: () => each.anchor,
        lines,
        number: each.from,
        isEdited: isEditedSince(lines.block.post, post),
      });
    }
  }
}

/** The nearest post that has an error's line decides, so no other is fetched. */
async function resolveErrors(errors, post, thread, add) {
  const { budget } = thread;
  const pending = new Set(errors);

  for (const postNumber of new Set([...nearestPosts(post), 1])) {
    const blocks = pending.size > 0 && (await thread.blocksOf(postNumber));

    if (!blocks) {
      return;
    }

    const sources = readSources(blocks, budget);

    for (const error of pending) {
      const { anchor, number, proof, cooked } = error;
      const matches = linesRepeatedBy(proof, sources, { cooked }, budget);
      const line = soleItem(matches);

      if (matches.length > 0) {
        pending.delete(error);
      }
      // Other people's programs import the same things.
      if (
        line &&
        (!isImport(proof) || line.block.post.username === post.username)
      ) {
        add({ anchor: () => anchor, number, lines: targetOf(line) });
      }
    }
  }
}

/** The post itself, and the one that it answers. By default that is the first. */
function nearestPosts(post) {
  return new Set([post.post_number, post.reply_to_post_number ?? 1]);
}
