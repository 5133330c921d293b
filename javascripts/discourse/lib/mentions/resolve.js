// Looks a post's candidates up in its own code and in that of earlier posts.

import { canBeShown, soleItem } from "../references/find";

import { isImport, linesRepeatedBy } from "./error-targets";
import { sourceLinesIn, targetOf } from "./source-lines";
import { findWordsTarget } from "./word-targets";

/** Core's default time in which an edit makes no new version, in milliseconds. */
const GRACE_PERIOD = 5 * 60_000;

export async function resolveMentions(candidates, post, blocksOf) {
  const mentions = await Promise.all([
    resolveWords(candidates, post, blocksOf),
    resolveErrors(candidates.errors, post, blocksOf),
  ]);

  return mentions.flat().filter(({ lines }) => canBeShown(lines));
}

async function resolveWords(
  { words, proseErrors, linksToCode },
  post,
  blocksOf
) {
  const blocks = [];

  for (const postNumber of words.length > 0 ? nearestPosts(post) : []) {
    const more = await blocksOf(postNumber);

    // The missing post may have such lines too.
    if (!more) {
      return [];
    }
    blocks.push(...more);
  }

  return words.flatMap((each) => {
    const lines = findWordsTarget(each, blocks, proseErrors);

    // A bare number is more likely to be about the linked file than another post.
    const isInDoubt =
      linksToCode &&
      each.quotes.length === 0 &&
      lines?.block.post.id !== post.id;

    return lines && !isInDoubt
      ? {
          anchor: () => each.anchor,
          lines,
          number: each.from,
          isEdited: isEditedSince(lines.block.post, post),
        }
      : [];
  });
}

/** The nearest post that has an error's line decides, so no other is fetched. */
async function resolveErrors(errors, post, blocksOf) {
  const mentions = [];
  const pending = new Set(errors);

  for (const postNumber of new Set([...nearestPosts(post), 1])) {
    const blocks = pending.size > 0 && (await blocksOf(postNumber));

    if (!blocks) {
      break;
    }

    const source = sourceLinesIn(blocks);

    for (const error of pending) {
      const { anchor, number, proof, cooked } = error;
      const matches = linesRepeatedBy(proof, source, { cooked });
      const line = soleItem(matches);

      if (matches.length > 0) {
        pending.delete(error);
      }
      // Other people's programs import the same things.
      if (
        line &&
        (!isImport(proof) || line.block.post.username === post.username)
      ) {
        mentions.push({ anchor, number, lines: targetOf(line) });
      }
    }
  }

  return mentions;
}

/** The post itself, and the one that it answers. By default that is the first. */
function nearestPosts(post) {
  return new Set([post.post_number, post.reply_to_post_number ?? 1]);
}

function isEditedSince(source, post) {
  const [created, updated, written] = [
    source.created_at,
    source.updated_at,
    post.created_at,
  ].map((time) => Date.parse(time ?? ""));

  // Other things than edits move `updated_at` too.
  const isEdited = source.version !== 1 || updated - created < GRACE_PERIOD;

  return source.id !== post.id && isEdited && updated > written;
}
