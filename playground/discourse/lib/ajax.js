import { findPost, topics } from "../../app/topics.js";

/** A script can read what was asked for, hold the answers, or fail them. */
export const server = { requests: [], hold: undefined, status: 200 };

/** Answers requests for a post with plain JSON, which has no `url` or `topic`. */
export async function ajax(path) {
  server.requests.push(path);
  await server.hold;

  const post = postAt(path);
  const status = post ? server.status : 404;

  if (status !== 200) {
    throw { jqXHR: { status } };
  }

  const { slug } = post.topic;
  return { ...post, topic_slug: slug, topic: undefined, url: undefined };
}

/** Reads `/posts/by_number/<topic>/<number>.json` and `/posts/<id>.json`. */
function postAt(path) {
  const numbers = path.match(/\d+/g).map(Number);

  return path.includes("by_number")
    ? findPost(...numbers)
    : topics.flatMap(({ posts }) => posts).find(({ id }) => id === numbers[0]);
}
