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
  hidden?: boolean;
  deleted_at?: string | null;
  topic?: Topic;
}

export interface Topic {
  draft_key?: string;
  draft_sequence?: number;
  details?: { can_create_post?: boolean };
  /** 2026 and later. */
  is_nested_view?: boolean;
  postStream?: { posts: Post[] };
}

/** Names a post by its topic and its number there. A line link adds its id. */
export interface Address {
  topic: number;
  number: number;
  id?: number;
}

/** With a topic and a number, gives a post to those who may see it. */
export const POST_BY_NUMBER = "/posts/by_number";

export const POST = "article";
export const COOKED = ".cooked";

/** Spoilers get the second class when core's plugin has blurred them. */
export const SPOILER = ".spoiler, .spoiled";

/** What a post holds besides its author's own plain words. */
export const NOT_PROSE = `pre, code, kbd, a, aside, blockquote, summary, svg, .footnotes, .math, .poll, ${SPOILER}`;

/** A link whose text core has replaced, or is about to, by the topic's title. */
export const INLINE_ONEBOX = ".inline-onebox, .inline-onebox-loading";

/** A link on a line of its own, until core has made a onebox of it. */
export const PENDING_ONEBOX = ".onebox";

/** A onebox of a post is a quote too. */
export const QUOTE = "aside.quote";

/** The post that the quote around `element` is from. */
export function quotedAddress(element: Element, within?: Post): Address {
  const { topic, post } = element.closest<HTMLElement>(QUOTE)!.dataset;
  return { topic: Number(topic ?? within?.topic_id), number: Number(post) };
}

/**
 * A onebox keeps the pasted link in its title. This gives what it shows below
 * that, unless it is expanded. The Glimmer post stream renders the excerpt into
 * an element of its own, and owns the `blockquote` around it.
 */
export function oneboxBodyOf(link: Element): Element | null | undefined {
  const body = link.closest(
    `${QUOTE}:not([data-expanded=true], .ignored-user) > .title`
  )?.nextElementSibling;

  return body?.querySelector(".post__contents-cooked-quote") ?? body;
}

/** Far from the screen, a post may be an `article` with nothing rendered in it. */
export function findPost(postId: number): HTMLElement | null {
  return document.querySelector(
    `article[data-post-id="${postId}"]:has(${COOKED})`
  );
}

/** In a nested-replies topic (2026) a post has no `id`. */
export function postNumberOf(article: HTMLElement): number {
  return Number(article.dataset.postNumber ?? article.id.replace("post_", ""));
}

/** Reads `/t/slug/topic/number`. The slug and the number may be left out. */
export function addressOf(pathname: string): Address {
  const match = /\/t\/(?:(?!\d+\/)[^/]+\/)?(\d+)(?:\/(\d+))?/.exec(pathname);
  return { topic: Number(match?.[1]), number: Number(match?.[2] ?? 1) };
}
