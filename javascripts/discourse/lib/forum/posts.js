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
export function oneboxBodyOf(link) {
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
export function isOneboxOf(link, post) {
  const { username = post.username } = link.closest(QUOTE)?.dataset ?? {};

  return (
    isAt(post, addressOf(link)) &&
    isAt(post, quotedAddress(link)) &&
    username.toLowerCase() === post.username.toLowerCase()
  );
}

/** Far from the screen, a post may be an `article` with nothing rendered in it. */
export function findPost(postId) {
  return document.querySelector(
    `article[data-post-id="${postId}"]:has(div.cooked)`
  );
}

/** In a nested-replies topic (2026) a post has no `id`. */
export function postNumberOf(article) {
  return Number(article.dataset.postNumber ?? article.id.replace("post_", ""));
}

/** Reads `/t/slug/topic/number`. The slug and the number may be left out. */
export function addressOf(url) {
  const [, topicId, postNumber = 1] =
    /\/t\/(?:(?!\d+\/)[^/]+\/)?(\d+)(?:\/(\d+))?/.exec(url.pathname) ?? [];

  return { topicId: Number(topicId), postNumber: Number(postNumber) };
}

/** The post that a quote is from. Outside a quote, that is `post` itself. */
export function quotedAddress(element, post) {
  const quote = element.closest(QUOTE);

  return {
    topicId: Number(quote?.dataset.topic ?? post?.topic_id),
    postNumber: Number(quote ? quote.dataset.post : post?.post_number),
  };
}

export function isAt(post, address) {
  return address.postId
    ? post.id === address.postId
    : post.topic_id === address.topicId &&
        post.post_number === address.postNumber;
}

/** Staff are sent hidden and deleted posts, which other readers are not. */
export function isVisibleToAll(post) {
  return !post.hidden && !post.deleted_at;
}

export function earlierPosts(post, topic) {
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
export function historyOf(post) {
  const { reply_to_post_number, created_at, updated_at, version } = post;
  return { reply_to_post_number, created_at, updated_at, version };
}

/** Whether `source` was edited after `post` was written. */
export function isEditedSince(source, post) {
  const [created, updated, written] = [
    source.created_at,
    source.updated_at,
    post.created_at,
  ].map((time) => Date.parse(time ?? ""));

  // Other things than edits move `updated_at` too.
  const isEdited = source.version !== 1 || updated - created < GRACE_PERIOD;

  return source.id !== post.id && isEdited && updated > written;
}

export function channelOf(topic) {
  return `/topic/${topic.id}`;
}

/** The id of a post that was edited or deleted. One that is hidden is "acted" on. */
export function changedPostIn({ type = "", id }) {
  return ["revised", "deleted", "destroyed", "acted"].includes(type)
    ? id
    : undefined;
}

/**
 * Core asks for a flagged post again. If that is hidden now, a member is refused,
 * and core keeps the post as it was. Only one with code matters here.
 */
export function mayHideLoadedPost({ type, id }, topic) {
  const post = topic?.postStream?.posts.find((each) => each.id === id);
  return type === "acted" && Boolean(post?.cooked?.includes("<pre"));
}

export function isDraft(post) {
  return post.id === DRAFT_ID;
}

export function inSpoiler(element) {
  return element.closest(SPOILER) !== null;
}

/** Asks for a post as the reader. Gives nothing if the request fails. */
export async function requestPost(ajax, { topicId, postNumber }) {
  try {
    const post = await ajax(`/posts/by_number/${topicId}/${postNumber}.json`);

    // Only a model comes with a `url`.
    return { ...post, url: `/t/${post.topic_slug}/${topicId}/${postNumber}` };
  } catch {
    return undefined;
  }
}
