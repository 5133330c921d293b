// How core goes to a post and keeps the address. 3.5 and later.
import type Owner from "@ember/owner";
import { cancel, type Timer } from "@ember/runloop";

/** Fires with a post's number when core goes to it, and when it is saved. */
export const POST_ARRIVAL = "post:highlight";

/** Fires with the topic. A nested-replies topic (2026) announces no post. */
export const TOPIC_ARRIVAL = "page:topic-loaded";

/** Fires when a nested-replies topic goes to the post that it shows already. */
export const NESTED_ARRIVAL = "nested:scroll-to-target";

/** Fires with `{ post }` as the reader scrolls from one post to another. */
export const CURRENT_POST_CHANGE = "topic:current-post-changed";

/** Core keeps the fragment of a link from another page out of the address. */
export function carriedFragment(transition: object): string | undefined {
  return (transition as { _discourse_anchor?: string })._discourse_anchor;
}

/**
 * Core rewrites the address a moment after the reader has scrolled to another
 * post, and 3.5 drops the fragment when it does.
 */
export function cancelAddressRewrite(owner?: Owner): void {
  const route = owner?.lookup("route:topic");
  cancel((route as { scheduledReplace?: Timer })?.scheduledReplace);
}
