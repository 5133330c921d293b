// How core goes to a post and keeps the address. 3.5 and later.
import type Owner from "@ember/owner";
import { cancel, type Timer } from "@ember/runloop";
import type AppEvents from "discourse/services/app-events";
import type { Post, Topic } from "./posts.ts";

interface TopicRoute {
  scheduledReplace?: Timer;
}

export interface NavigationListeners {
  topicLoaded(topic: Topic): void;
  /** Core has gone to a post, or saved one. A nested topic (2026) names none. */
  arrived(postNumber?: number): void;
  /** The reader has scrolled from another post to this one. */
  scrolledTo(post: Post): void;
}

export function followNavigation(
  appEvents: AppEvents,
  { topicLoaded, arrived, scrolledTo }: NavigationListeners
): void {
  appEvents.on("post:highlight", arrived);
  appEvents.on("nested:scroll-to-target", arrived);
  appEvents.on("topic:current-post-changed", (event: { post: Post }) =>
    scrolledTo(event.post)
  );
  appEvents.on("page:topic-loaded", (topic: Topic) => {
    topicLoaded(topic);

    if (topic.is_nested_view) {
      arrived();
    }
  });
}

/** Core keeps the fragment of a link from another page out of the address. */
export function carriedFragment(transition: object): string | undefined {
  return Reflect.get(transition, "_discourse_anchor");
}

/**
 * Core rewrites the address a moment after the reader has scrolled to another
 * post, and 3.5 drops the fragment when it does.
 */
export function cancelAddressRewrite(owner: Owner): void {
  const route = owner.lookup("route:topic") as TopicRoute | undefined;
  cancel(route?.scheduledReplace);
}
