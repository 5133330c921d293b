// Posts, as models, as addresses and on the page. 3.5 and later.

/** The part of Discourse's post model that links and quotes need. */
export interface Post {
  id: number;
  post_number: number;
  topic_id: number;
  reply_to_post_number?: number | null;
  username: string;
  cooked: string;
  url: string;
  topic_slug?: string;
  created_at?: string;
  updated_at?: string;
  /** Counts from 1. An edit soon after posting makes no new one. */
  version?: number;
  hidden?: boolean;
  deleted_at?: string | null;
  topic?: Topic;
}

export interface Topic {
  id: number;
  draft_key?: string;
  draft_sequence?: number;
  details?: { can_create_post?: boolean };
  /** 2026 and later. */
  is_nested_view?: boolean;
  postStream?: { posts: Post[] };
}

export interface PostAddress {
  topicId: number;
  postNumber: number;
  /** A line link knows this too. */
  postId?: number;
}

export const POST = "article";

/** Spoilers get the second class when core's plugin has blurred them. */
export const SPOILER = ".spoiler, .spoiled";

/** A bare link, which core gives the topic's title or is to make a onebox of. */
export const ONEBOX_LINK = ".onebox, .inline-onebox, .inline-onebox-loading";

/** A onebox of a post is a quote too. */
export const QUOTE = "aside.quote";

/**
 * A onebox keeps the pasted link in its title. This gives what it shows below
 * that, unless it is expanded. The Glimmer post stream renders the excerpt into
 * an element of its own, and owns the `blockquote` around it.
 */
export function oneboxBodyOf(link: Element): Element | null {
  const body = link.closest(
    `${QUOTE}:not([data-expanded=true], .ignored-user) > .title`
  )?.nextElementSibling;

  return body?.querySelector(".post__contents-cooked-quote") ?? body ?? null;
}

/** Far from the screen, a post may be an `article` with nothing rendered in it. */
export function findPost(postId: number): HTMLElement | null {
  return document.querySelector(
    `article[data-post-id="${postId}"]:has(.cooked)`
  );
}

/** In a nested-replies topic (2026) a post has no `id`. */
export function postNumberOf(article: HTMLElement): number {
  return Number(article.dataset.postNumber ?? article.id.replace("post_", ""));
}

/** Reads `/t/slug/topic/number`. The slug and the number may be left out. */
export function addressOf(url: { pathname: string }): PostAddress {
  const [, topicId, postNumber = 1] =
    /\/t\/(?:(?!\d+\/)[^/]+\/)?(\d+)(?:\/(\d+))?/.exec(url.pathname) ?? [];

  return { topicId: Number(topicId), postNumber: Number(postNumber) };
}

/** The post that a quote is from. Outside a quote, that is `post` itself. */
export function quotedAddress(element: Element, post?: Post): PostAddress {
  const quote = element.closest<HTMLElement>(QUOTE);

  return {
    topicId: Number(quote?.dataset.topic ?? post?.topic_id),
    postNumber: Number(quote ? quote.dataset.post : post?.post_number),
  };
}

export function isAt(post: Post, address: PostAddress): boolean {
  return address.postId
    ? post.id === address.postId
    : post.topic_id === address.topicId &&
        post.post_number === address.postNumber;
}

/** Staff are sent hidden and deleted posts, which other readers are not. */
export function isVisibleToAll(post: Post): boolean {
  return !post.hidden && !post.deleted_at;
}

export function inSpoiler(element: Element): boolean {
  return element.closest(SPOILER) !== null;
}

/** Asks for a post as the reader. Gives nothing if the request fails. */
export async function requestPost(
  ajax: (path: string) => Promise<Post>,
  { topicId, postNumber }: PostAddress
): Promise<Post | undefined> {
  try {
    const post = await ajax(`/posts/by_number/${topicId}/${postNumber}.json`);

    // Only a model comes with a `url`.
    return { ...post, url: `/t/${post.topic_slug}/${topicId}/${postNumber}` };
  } catch {
    return undefined;
  }
}
