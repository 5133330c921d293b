export const POST = "article";

/** Spoilers get the second class when core's plugin has blurred them. */
export const SPOILER = ".spoiler, .spoiled";

/** What a post holds besides its author's own plain words. */
const NOT_PROSE = `pre, code, kbd, a, aside, blockquote, summary, svg, .footnotes, .math, .poll, ${SPOILER}`;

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

  return body?.querySelector(".post__contents-cooked-quote") ?? body;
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
export function addressOf(url, id) {
  const match = /\/t\/(?:(?!\d+\/)[^/]+\/)?(\d+)(?:\/(\d+))?/.exec(
    url.pathname
  );
  return [Number(match?.[1]), Number(match?.[2] ?? 1), id];
}

/** Asks for `topic/number`, as the reader. Only a model comes with a `url`. */
export function requestPost(ajax, key) {
  return ajax(`/posts/by_number/${key}.json`).then(
    (post) => ({ ...post, url: `/t/${post.topic_slug}/${key}` }),
    () => undefined
  );
}

/** The pieces of a post's own prose that have a digit. */
export function proseOf(parent, texts) {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) {
      if (/[\d０-９]/.test(node.nodeValue)) {
        texts.push(node);
      }
    } else if (node.firstChild && !node.matches(NOT_PROSE)) {
      proseOf(node, texts);
    }
  }
  return texts;
}
