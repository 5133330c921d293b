import { Budget } from "../../discourse/lib/budget";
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
 * `cooked` among them, or `null` if it cannot be had.
 */
export async function resolveLast(
  topic,
  { budget = new Budget(), onRead = () => {} } = {}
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
  const root = decorated(post.cooked);

  return resolveMentions(
    findCandidates(root, proseOf(root), mentionPattern(""), budget),
    post,
    {
      budget,
      earlier: () => ({
        posts: posts.slice(0, -1).filter(Boolean),
        isWhole: posts.every(Boolean),
      }),
      async blocksOf(number) {
        onRead(number);
        return posts[number - 1] && parseBlocks(posts[number - 1], SETTINGS);
      },
    }
  );
}

/** A mention as "words → post/block:lines". */
export function describe({ anchor, lines: { block, from, to } }) {
  const range = to > from ? `${from}-${to}` : from;
  return `${anchor().phrase} → ${block.post.post_number}/${block.position}:${range}`;
}

export async function mentionsInLast(...topic) {
  return (await resolveLast(topic)).map(describe);
}
