// How core goes to a post and keeps the address. 3.5 and later.
import type Owner from "@ember/owner";
import { cancel, type Timer } from "@ember/runloop";
import type AppEvents from "discourse/services/app-events";
import { addressOf, type Post, type Topic, TOPIC_LOADED } from "./posts.ts";

interface TopicRoute {
  scheduledReplace?: Timer;
}

interface PostResponse {
  post_url: string;
  deleted_at?: string | null;
}

/** Core has gone to a post, or saved one. A nested topic (2026) names none. */
export function onArrival(
  appEvents: AppEvents,
  listener: (postNumber?: number) => void
): void {
  appEvents.on("post:highlight", listener);
  appEvents.on("nested:scroll-to-target", listener);
  appEvents.on(
    TOPIC_LOADED,
    (topic: Topic) => topic.is_nested_view && listener()
  );
}

/** The reader has scrolled. Names the post at the top, if that is a new one. */
export function onScroll(
  appEvents: AppEvents,
  listener: (newPost?: Post) => void
): void {
  appEvents.on("topic:current-post-scrolled", () => listener());
  appEvents.on("topic:current-post-changed", ({ post }: { post: Post }) =>
    listener(post)
  );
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

/**
 * Asks where a post is now. It keeps its id when it is moved to another topic. It
 * is "gone" if it is deleted, or is where the reader may not look.
 */
export async function locatePost(
  ajax: (path: string) => Promise<PostResponse>,
  postId: number
): Promise<{ pathname: string } | "gone" | "unknown"> {
  try {
    const post = await ajax(`/posts/${postId}.json`);

    return post.deleted_at ? "gone" : { pathname: post.post_url };
  } catch (error) {
    const status = (error as { jqXHR?: { status: number } }).jqXHR?.status;
    return status === 403 || status === 404 ? "gone" : "unknown";
  }
}
