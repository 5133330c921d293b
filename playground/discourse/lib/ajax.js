import { findPost } from "../../app/topics.js";

/** A script can read what was asked for, hold the answers, or fail them. */
export const server = { requests: [], hold: undefined, status: 200 };

/** Answers `/posts/by_number/…` with plain JSON, which has no `url` or `topic`. */
export async function ajax(path) {
  const [topicId, postNumber] = path.match(/\d+/g).map(Number);

  server.requests.push(path);
  await server.hold;

  const post = findPost(topicId, postNumber);
  const status = post ? server.status : 404;

  if (status !== 200) {
    throw { jqXHR: { status } };
  }

  const { slug } = post.topic;
  return { ...post, topic_slug: slug, topic: undefined, url: undefined };
}
