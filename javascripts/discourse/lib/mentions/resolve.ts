// Looks a post's candidates up in its own code and in that of earlier posts.
import { reportFault } from "../budget.ts";
import { isEditedSince, type Post } from "../forum/posts.ts";
import { canBeShown, soleItem, type SourceLines } from "../references/find.ts";
import type { Thread } from "../references/thread.ts";
import type { Candidates, ErrorCandidate } from "./candidates.ts";
import type { Anchor } from "./element.ts";
import { isImport, linesRepeatedBy } from "./error-targets.ts";
import { readSources, type Source, targetOf } from "./source-lines.ts";
import { findWordsTarget } from "./word-targets.ts";

export interface Mention {
  anchor(): Anchor | undefined;
  lines: SourceLines;
  /** The first number as it is written, which may not be that of `lines`. */
  number: number;
  /** Whether the code's post was edited after the words were written. */
  isEdited?: boolean;
}

/** Drawing one splits text, and costs as much as this many elements. */
const ELEMENTS_PER_MENTION = 50;

/** If the budget runs out, gives those that were found until then. */
export async function resolveMentions(
  candidates: Candidates,
  post: Post,
  thread: Thread
): Promise<Mention[]> {
  const mentions: Mention[] = [];

  function add(mention: Mention): void {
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
  { words, proseErrors, linksToCode }: Candidates,
  post: Post,
  thread: Thread,
  add: (mention: Mention) => void
): Promise<void> {
  const sources: Source[] = [];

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
async function resolveErrors(
  errors: ErrorCandidate[],
  post: Post,
  thread: Thread,
  add: (mention: Mention) => void
): Promise<void> {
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
function nearestPosts(post: Post): Set<number> {
  return new Set([post.post_number, post.reply_to_post_number ?? 1]);
}
