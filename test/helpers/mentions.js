import { Budget, ifAffordable } from "../../discourse/lib/budget";
import { earlierPosts } from "../../discourse/lib/forum/posts";
import { findCandidates } from "../../discourse/lib/mentions/candidates";
import { mentionPattern } from "../../discourse/lib/mentions/phrases";
import { proseOf } from "../../discourse/lib/mentions/prose";
import { resolveMentions } from "../../discourse/lib/mentions/resolve";
import { parseBlocks } from "../../discourse/lib/references/source-blocks";
import { decorated, SETTINGS } from "./blocks";

/** Lines as cooking leaves a paragraph. They are HTML. */
export function paragraph(text) {
  return `<p>${text.replaceAll("\n", "<br>\n")}</p>\n`;
}

/**
 * The mentions in the last of a topic's posts. Each post is HTML, or fields with
 * `cooked` among them, or `null` if it cannot be had. One that is not loaded can
 * be fetched. `stream` has more fields for the topic's post stream.
 */
export async function resolveLast(
  topic,
  {
    budget = new Budget(),
    onRead = () => {},
    isLoaded = () => true,
    stream,
  } = {}
) {
  const posts = topic.map(
    (post, index) =>
      post && {
        id: index + 101,
        post_number: index + 1,
        ...(typeof post === "string" ? { cooked: post } : post),
      }
  );
  const post = posts.at(-1);
  const loaded = posts.filter((each) => each && isLoaded(each.post_number));
  const root = decorated(post.cooked);

  const candidates = ifAffordable(() =>
    findCandidates(root, proseOf(root), mentionPattern(""), budget)
  );

  if (!candidates) {
    return [];
  }

  return resolveMentions(candidates, post, {
    budget,
    earlier: () =>
      earlierPosts(post, { postStream: { posts: loaded, ...stream } }),
    async blocksOf(number) {
      onRead(number);
      return posts[number - 1] && parseBlocks(posts[number - 1], SETTINGS);
    },
  });
}

/** A mention as "words → post/block:lines". */
export function describe({ anchor, lines: { block, from, to } }) {
  const range = to > from ? `${from}-${to}` : from;
  return `${anchor.phrase} → ${block.post.post_number}/${block.position}:${range}`;
}

export async function mentionsInLast(...topic) {
  return (await resolveLast(topic)).map(describe);
}
