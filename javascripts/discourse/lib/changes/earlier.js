import { isVisibleToAll } from "../forum/posts";

/** How much cooked HTML is read, besides the first post and the one answered. */
export const MAX_HTML = 500_000;

/**
 * The numbers of the earlier posts that may hold an original, in order. The first
 * post and the one that is answered are among them even if they are not loaded.
 */
export function postsToSearch(post) {
  const loaded = post.topic?.postStream?.posts ?? [];
  const wanted = new Set([1, post.reply_to_post_number ?? 1]);
  let html = 0;

  for (const other of [...loaded].sort(latestFirst)) {
    if (other.post_number >= post.post_number || !hasCode(other)) {
      wanted.delete(other.post_number);
      continue;
    }

    html += other.cooked.length;
    if (html <= MAX_HTML) {
      wanted.add(other.post_number);
    }
  }

  return [...wanted]
    .filter((number) => number < post.post_number)
    .sort((a, b) => a - b);
}

function latestFirst(a, b) {
  return b.post_number - a.post_number;
}

/** Spares most posts being parsed. One that is still loading has no HTML. */
function hasCode(post) {
  return isVisibleToAll(post) && !!post.cooked?.includes("<pre");
}
