// How core goes to a post and keeps the address. 3.5 and later.
import type Owner from "@ember/owner";
import { cancel, type Timer } from "@ember/runloop";
import type { Post, Topic } from "./posts.ts";

/**
 * Calls `arrived` when core goes to a post or has saved one, and `passed` as the
 * reader scrolls from one post to another. Gives a function that says whether
 * the topic has nested replies (2026), where core names no post on arrival.
 */
export function followNavigation(
  events: { on(name: string, listener: (value: never) => void): unknown },
  arrived: (postNumber?: number) => void,
  passed: (post: Post) => void
): () => boolean | undefined {
  let nested: boolean | undefined;

  events.on("post:highlight", arrived);
  events.on("nested:scroll-to-target", arrived);
  events.on("topic:current-post-changed", (event: { post: Post }) =>
    passed(event.post)
  );

  events.on("page:topic-loaded", (topic: Topic) => {
    nested = topic.is_nested_view;

    if (nested) {
      arrived();
    }
  });

  return () => nested;
}

/** Core keeps the fragment of a link from another page out of the address. */
export function carriedFragment(transition: object): string | undefined {
  return (transition as { _discourse_anchor?: string })._discourse_anchor;
}

/**
 * Core rewrites the address a moment after the reader has scrolled to another
 * post, and 3.5 drops the fragment when it does.
 */
export function cancelAddressRewrite(owner: Owner): void {
  const route = owner.lookup("route:topic");
  cancel((route as { scheduledReplace?: Timer })?.scheduledReplace);
}
