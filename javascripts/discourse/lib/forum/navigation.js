// How core goes to a post and keeps the address. 3.5 and later.

import { cancel } from "@ember/runloop";

/**
 * Calls `arrived` when core goes to a post or has saved one, and `passed` as the
 * reader scrolls from one post to another. Gives a function that says whether
 * the topic has nested replies (2026), where core names no post on arrival.
 */
export function followNavigation(events, arrived, passed) {
  let nested;

  events.on("post:highlight", arrived);
  events.on("nested:scroll-to-target", arrived);
  events.on("topic:current-post-changed", (event) => passed(event.post));

  events.on("page:topic-loaded", (topic) => {
    nested = topic.is_nested_view;

    if (nested) {
      arrived();
    }
  });

  return () => nested;
}

/** Core keeps the fragment of a link from another page out of the address. */
export function carriedFragment(transition) {
  return transition._discourse_anchor;
}

/**
 * Core rewrites the address a moment after the reader has scrolled to another
 * post, and 3.5 drops the fragment when it does.
 */
export function cancelAddressRewrite(owner) {
  const route = owner.lookup("route:topic");
  cancel(route?.scheduledReplace);
}
