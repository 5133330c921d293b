// How core goes to a post and keeps the address. 3.5 and later.
import type Owner from "@ember/owner";
import { cancel, type Timer } from "@ember/runloop";
import type AppEvents from "discourse/services/app-events";
import { addressOf, type Post, type Topic } from "./posts.ts";

interface TopicRoute {
  scheduledReplace?: Timer;
}

interface PostResponse {
  post_url: string;
  deleted_at?: string | null;
}

/** A post is "gone" if it is deleted, or is where the reader may not look. */
export type Whereabouts = { pathname: string } | "gone" | "unknown";

export interface NavigationListeners {
  topicLoaded(topic: Topic): void;
  /** Core has gone to a post, or saved one. A nested topic (2026) names none. */
  arrived(postNumber?: number): void;
  /** The reader has scrolled. Names the post at the eye line, if that is a new one. */
  scrolled(newPost?: Post): void;
}

export function followNavigation(
  appEvents: AppEvents,
  { topicLoaded, arrived, scrolled }: NavigationListeners
): void {
  appEvents.on("post:highlight", arrived);
  appEvents.on("nested:scroll-to-target", arrived);
  appEvents.on("topic:current-post-changed", (event: { post: Post }) =>
    scrolled(event.post)
  );
  appEvents.on("topic:current-post-scrolled", () => scrolled());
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

/** A flat topic is one page. In a nested one, each post's address is a page. */
export function isThisPage(
  url: { pathname: string },
  isNested = false
): boolean {
  const [here, there] = [location, url].map(addressOf);

  return (
    here.topicId === there.topicId &&
    (!isNested || here.postNumber === there.postNumber)
  );
}

/** Asks where a post is now. It keeps its id when it is moved to another topic. */
export async function locatePost(
  ajax: (path: string) => Promise<PostResponse>,
  postId: number
): Promise<Whereabouts> {
  try {
    const post = await ajax(`/posts/${postId}.json`);

    return post.deleted_at ? "gone" : { pathname: post.post_url };
  } catch (error) {
    const status = (error as { jqXHR?: { status: number } }).jqXHR?.status;
    return status === 403 || status === 404 ? "gone" : "unknown";
  }
}
