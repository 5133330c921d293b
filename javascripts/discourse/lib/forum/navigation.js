// How core goes to a post and keeps the address. 3.5 and later.

import { cancel } from "@ember/runloop";

import { addressOf, TOPIC_LOADED } from "./posts";

/** Core has gone to a post, or saved one. A nested topic (2026) names none. */
export function onArrival(appEvents, listener) {
  appEvents.on("post:highlight", listener);
  appEvents.on("nested:scroll-to-target", listener);
  appEvents.on(TOPIC_LOADED, (topic) => topic.is_nested_view && listener());
}

/** The reader has scrolled. Names the post at the top, if that is a new one. */
export function onScroll(appEvents, listener) {
  appEvents.on("topic:current-post-scrolled", () => listener());
  appEvents.on("topic:current-post-changed", ({ post }) => listener(post));
}

/** Core keeps the fragment of a link from another page out of the address. */
export function carriedFragment(transition) {
  return Reflect.get(transition, "_discourse_anchor");
}

/**
 * Core rewrites the address a moment after the reader has scrolled to another
 * post, and 3.5 drops the fragment when it does.
 */
export function cancelAddressRewrite(owner) {
  const route = owner.lookup("route:topic");
  cancel(route?.scheduledReplace);
}

/** A flat topic is one page. In a nested one, each post's address is a page. */
export function isThisPage(url, isNested = false) {
  const [here, there] = [location, url].map(addressOf);

  return (
    here.topicId === there.topicId &&
    (!isNested || here.postNumber === there.postNumber)
  );
}

/**
 * Asks where a post is now. It keeps its id when it is moved to another topic. It
 * is "gone" if it is deleted, or is where the reader may not look.
 */
export async function locatePost(ajax, postId) {
  try {
    const post = await ajax(`/posts/${postId}.json`);

    return post.deleted_at ? "gone" : { pathname: post.post_url };
  } catch (error) {
    const status = error.jqXHR?.status;
    return status === 403 || status === 404 ? "gone" : "unknown";
  }
}
