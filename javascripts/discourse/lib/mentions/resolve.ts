// Looks a post's candidates up in its own code and in that of earlier posts.
import { isEditedSince, type Post } from "../forum/posts.ts";
import { canBeShown, soleItem, type SourceLines } from "../references/find.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import type { Thread } from "../references/thread.ts";
import type { Candidates, ErrorCandidate } from "./candidates.ts";
import type { Anchor } from "./element.ts";
import { isImport, linesRepeatedBy } from "./error-targets.ts";
import { sourceLinesIn, targetOf } from "./source-lines.ts";
import { findWordsTarget } from "./word-targets.ts";

export interface Mention {
  anchor(): Anchor | undefined;
  lines: SourceLines;
  /** The first number as it is written, which may not be that of `lines`. */
  number: number;
  /** Whether the code's post was edited after the words were written. */
  isEdited?: boolean;
}

export async function resolveMentions(
  candidates: Candidates,
  post: Post,
  thread: Thread
): Promise<Mention[]> {
  const mentions = await Promise.all([
    resolveWords(candidates, post, thread),
    resolveErrors(candidates.errors, post, thread),
  ]);

  return mentions.flat().filter(({ lines }) => canBeShown(lines));
}

async function resolveWords(
  { words, proseErrors, linksToCode }: Candidates,
  post: Post,
  thread: Thread
): Promise<Mention[]> {
  const blocks: SourceBlock[] = [];

  for (const postNumber of words.length > 0 ? nearestPosts(post) : []) {
    const more = await thread.blocksOf(postNumber);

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
async function resolveErrors(
  errors: ErrorCandidate[],
  post: Post,
  thread: Thread
): Promise<Mention[]> {
  const mentions: Mention[] = [];
  const pending = new Set(errors);

  for (const postNumber of new Set([...nearestPosts(post), 1])) {
    const blocks = pending.size > 0 && (await thread.blocksOf(postNumber));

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
function nearestPosts(post: Post): Set<number> {
  return new Set([post.post_number, post.reply_to_post_number ?? 1]);
}
