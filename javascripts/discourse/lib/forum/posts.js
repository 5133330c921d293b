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
export function oneboxBodyOf(link) {
  const body = link.closest(
    `${QUOTE}:not([data-expanded=true], .ignored-user) > .title`
  )?.nextElementSibling;

  return body?.querySelector(".post__contents-cooked-quote") ?? body ?? null;
}

/** Far from the screen, a post may be an `article` with nothing rendered in it. */
export function findPost(postId) {
  return document.querySelector(
    `article[data-post-id="${postId}"]:has(.cooked)`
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
