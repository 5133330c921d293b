// How core goes to a post and keeps the address. 3.5 and later.

import { cancel } from "@ember/runloop";

export function followNavigation(
  appEvents,
  { topicLoaded, arrived, scrolled }
) {
  appEvents.on("post:highlight", arrived);
  appEvents.on("nested:scroll-to-target", arrived);
  appEvents.on("topic:current-post-changed", (event) => scrolled(event.post));
  appEvents.on("topic:current-post-scrolled", () => scrolled());
  appEvents.on("page:topic-loaded", (topic) => {
    topicLoaded(topic);

    if (topic.is_nested_view) {
      arrived();
    }
  });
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

/** Asks where a post is now. It keeps its id when it is moved to another topic. */
export async function locatePost(ajax, postId) {
  try {
    const post = await ajax(`/posts/${postId}.json`);

    return post.deleted_at
      ? "gone"
      : { topicId: post.topic_id, path: post.post_url };
  } catch (error) {
    const status = error.jqXHR?.status;
    return status === 403 || status === 404 ? "gone" : "unknown";
  }
}
