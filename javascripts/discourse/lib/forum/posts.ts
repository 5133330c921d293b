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
  post_type?: number;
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
  highest_post_number?: number;
  postStream?: {
    posts: Post[];
    hasNoFilters?: boolean;
    loadedAllPosts?: boolean;
    /** Where posts are left out, such as those of an ignored user. */
    gaps?: Record<"before" | "after", object> | null;
  };
}

/** The posts before another, as far as this reader has loaded them. */
export interface EarlierPosts {
  /** In order, and only those that every reader of the topic sees. */
  posts: Post[];
  /** Whether none is missing. */
  isWhole: boolean;
}

export interface PostAddress {
  topicId: number;
  postNumber: number;
  /** A line link knows this too. */
  postId?: number;
}

/** What the server tells a topic's readers. */
export interface TopicMessage {
  type?: string;
  /** Of the post. */
  id?: number;
}

export interface MessageBus {
  subscribe(channel: string, listener: (message: TopicMessage) => void): void;
  unsubscribe(channel: string, listener: (message: TopicMessage) => void): void;
}

export const TOPIC_LOADED = "page:topic-loaded";

/** It is on every page, around whichever view of a topic. */
export const PAGE_OUTLET = "after-main-outlet";

/** The id that we give a post which is not saved yet. */
export const DRAFT_ID = 0;

const WHISPER = 4;

/** Core's default time in which an edit makes no new version, in milliseconds. */
const GRACE_PERIOD = 5 * 60_000;

export const POST = "article";

/** Holds all that one post, or one draft, has cooked to. */
export const COOKED_POST = "div.cooked, div.d-editor-preview";

/** Spoilers get the second class when core's plugin has blurred them. */
export const SPOILER = ".spoiler, .spoiled";

/** A bare link, which core gives the topic's title or is to make a onebox of. */
export const ONEBOX_LINK =
  "a:is(.onebox, .inline-onebox, .inline-onebox-loading)";

/** A onebox of a post is a quote too. */
export const QUOTE = "aside.quote";
export const EXPANDED_QUOTE = `${QUOTE}[data-expanded=true]`;

/**
 * A onebox keeps the pasted link in its title. This gives what it shows below
 * that, unless it is expanded. The Glimmer post stream renders the excerpt into
 * an element of its own, and owns the `blockquote` around it.
 */
export function oneboxBodyOf(link: Element): Element | null {
  const body = link.closest(
    `${QUOTE}:not(${EXPANDED_QUOTE}, .ignored-user) > div.title`
  )?.nextElementSibling;

  return body?.matches("blockquote")
    ? (body.querySelector("div.post__contents-cooked-quote") ?? body)
    : null;
}

/**
 * Whether the onebox around `link` names this post. Core heads it with the author
 * of the post at the link's path, whatever the fragment says, and a member can
 * write the whole of it by hand.
 */
export function isOneboxOf(link: HTMLAnchorElement, post: Post): boolean {
  const { username = post.username } =
    link.closest<HTMLElement>(QUOTE)?.dataset ?? {};

  return (
    isAt(post, addressOf(link)) &&
    isAt(post, quotedAddress(link)) &&
    username.toLowerCase() === post.username.toLowerCase()
  );
}

/** Far from the screen, a post may be an `article` with nothing rendered in it. */
export function findPost(postId: number): HTMLElement | null {
  return document.querySelector(
    `article[data-post-id="${postId}"]:has(div.cooked)`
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

export function earlierPosts(
  post: Post,
  topic: Topic | undefined
): EarlierPosts {
  const stream = topic?.id === post.topic_id ? topic.postStream : undefined;
  const loaded = stream?.posts ?? [];
  const earlier = loaded
    .filter(({ post_number }) => post_number < post.post_number)
    .sort((a, b) => a.post_number - b.post_number);

  // Deleted posts and whispers leave numbers out. But a flat topic with no filter
  // is loaded as one run, so nothing else is missing between its ends.
  const isOneRun =
    !topic?.is_nested_view &&
    stream?.hasNoFilters === true &&
    Object.values(stream.gaps ?? {}).every(
      (gaps) => Object.keys(gaps).length === 0
    );
  const hasBothEnds =
    earlier[0]?.post_number === 1 &&
    (earlier.length < loaded.length || stream?.loadedAllPosts === true);

  return {
    posts: earlier.filter(
      (each) => isVisibleToAll(each) && each.post_type !== WHISPER
    ),
    isWhole:
      earlier.length === post.post_number - 1 || (isOneRun && hasBothEnds),
  };
}

/** Which post it answers, and when it was written and edited. */
export function historyOf(post: Post): Partial<Post> {
  const { reply_to_post_number, created_at, updated_at, version } = post;
  return { reply_to_post_number, created_at, updated_at, version };
}

/** Whether `source` was edited after `post` was written. */
export function isEditedSince(source: Post, post: Post): boolean {
  const [created, updated, written] = [
    source.created_at,
    source.updated_at,
    post.created_at,
  ].map((time) => Date.parse(time ?? ""));

  // Other things than edits move `updated_at` too.
  const isEdited = source.version !== 1 || updated - created < GRACE_PERIOD;

  return source.id !== post.id && isEdited && updated > written;
}

export function channelOf(topic: Topic): string {
  return `/topic/${topic.id}`;
}

/** The id of a post that was edited or deleted. One that is hidden is "acted" on. */
export function changedPostIn({
  type = "",
  id,
}: TopicMessage): number | undefined {
  return ["revised", "deleted", "destroyed", "acted"].includes(type)
    ? id
    : undefined;
}

/**
 * Core asks for a flagged post again. If that is hidden now, a member is refused,
 * and core keeps the post as it was. Only one with code matters here.
 */
export function mayHideLoadedPost(
  { type, id }: TopicMessage,
  topic: Topic | undefined
): boolean {
  const post = topic?.postStream?.posts.find((each) => each.id === id);
  return type === "acted" && Boolean(post?.cooked?.includes("<pre"));
}

export function isDraft(post: Post): boolean {
  return post.id === DRAFT_ID;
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
