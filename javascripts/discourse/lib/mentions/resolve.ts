// Looks a post's candidates up in its own code and in that of earlier posts.
import { reportFault } from "../budget.ts";
import { isEditedSince, type Post } from "../forum/posts.ts";
import { canBeShown, type SourceLines } from "../references/find.ts";
import type { Thread } from "../references/thread.ts";
import type { Candidates, ErrorCandidate } from "./candidates.ts";
import { isImport } from "./code-text.ts";
import type { Anchor } from "./element.ts";
import { linesRepeatedBy } from "./error-targets.ts";
import { lastUnreadCode, postsForErrors, sourcesForWords } from "./scope.ts";
import { readSources, targetOf } from "./source-lines.ts";
import { findWordsTarget } from "./word-targets.ts";

export interface Mention {
  anchor: Anchor;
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

async function resolveWords(
  { words, proseErrors }: Candidates,
  post: Post,
  thread: Thread,
  add: (mention: Mention) => void
): Promise<void> {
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
async function resolveErrors(
  errors: ErrorCandidate[],
  post: Post,
  thread: Thread,
  add: (mention: Mention) => void
): Promise<void> {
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
