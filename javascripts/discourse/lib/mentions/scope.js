// Which posts' code a post may be about. Readers load different parts of a topic,
// and one who lacks a post must see fewer links than the others, never other ones.
import { isEditedSince } from "../forum/posts";

import { readSources } from "./source-lines";

/** In a post's HTML, the signs of an attachment or of a site that shares files. */
const LINK_TO_CODE =
  /class="attachment"|\/blob\/|\/\/gist\.|pastebin|drive\.google|\/\/colab\.|dropbox\.com/;

/**
 * The code of the post and of the one that it answers, in order. A reply to the
 * topic may mean any earlier code. Gives nothing if one of those posts is missing.
 */
export async function sourcesForWords(post, thread) {
  const answered = answeredBy(post);
  const numbers = answered
    ? [post.post_number, answered]
    : unbrokenRunFrom(post, thread);
  const sources = [];

  if (!answered && !numbers.includes(1)) {
    return;
  }

  for (const postNumber of numbers.reverse()) {
    const blocks = await thread.blocksOf(postNumber);

    if (!blocks) {
      return;
    }
    sources.push(readSources(blocks, thread.budget));
  }
  return sources.flat();
}

/**
 * Of the posts that words may be about, the number of the last that may have had
 * code which we cannot read, or 0. It links to a file, has been edited since, or
 * is gone.
 */
export function lastUnreadCode(post, thread) {
  const earlier = answeredBy(post) ? [] : thread.earlier().posts;
  let number = post.post_number;

  for (const each of [...earlier, post].reverse()) {
    thread.budget.spend(each.cooked.length, "characters");

    if (
      each.post_number !== number ||
      LINK_TO_CODE.test(each.cooked) ||
      isEditedSince(each, post)
    ) {
      return number;
    }
    number--;
  }
  return 0;
}

/** Where to look for an error's line, nearest first. */
export function postsForErrors(post, thread) {
  const own = post.post_number;
  return new Set([
    own,
    answeredBy(post) ?? own,
    ...unbrokenRunFrom(post, thread),
  ]);
}

/** A reply to the first post is one to the topic. */
function answeredBy({ reply_to_post_number: number }) {
  return number && number > 1 ? number : undefined;
}

/**
 * The numbers of the post and of those before it, backwards, up to a post that
 * this reader has not loaded: [9, 8, 7] if 6 is missing. The topic's first post
 * is never missing, since it can be fetched.
 */
function unbrokenRunFrom(post, thread) {
  const { posts, isWhole } = thread.earlier();
  const earlier = posts.map(({ post_number }) => post_number).reverse();

  thread.budget.spend(posts.length, "items");

  return [...new Set([post.post_number, ...earlier, 1])].filter(
    (number, index) => isWhole || number === post.post_number - index
  );
}
