// Cooked posts, and what core hands to their decorators. 3.5 and later.

/**
 * A member can put any class on these two elements. So a selector of a class either
 * names another element, or ends in this where the element differs between releases.
 */
export const NOT_FORGED = ":not(code, aside)";

/** The post that a decorator was called for. A draft or a banner is none. */
export function decoratedPost(helper) {
  const model = helper?.getModel?.();
  return model?.post_number && model.url ? model : undefined;
}

/** GitHub's oneboxes number themselves. */
export const COOKED_CODE = "pre:not(.onebox) > code";

/** The `pre` of a fence that names a language. */
export const NAMED_FENCE = "pre[data-code-wrap]";

/** Cooking always puts `code` in it, so this is another component's work. */
export const TAKEN_OVER = `${NAMED_FENCE}:not(:has(code))`;

/** The Glimmer post stream decorates a quote's contents on their own. */
const QUOTED =
  "aside.quote, div.expanded-quote, div.post__contents-cooked-quote";

export function inQuote(element) {
  return element.closest(QUOTED) !== null;
}

/**
 * Whether a decorator's root repeats what stands elsewhere: a quote, or an answer
 * in Solved's box (2026). That box is told only by its post, which is plain data.
 * A post in its own place always has its topic.
 */
export function isCopy(root, post) {
  return (post !== undefined && !post.topic) || inQuote(root);
}

/** An expanded quote shows the whole post, inside the partial one's `aside`. */
export function quoteAround(element) {
  return element.closest("aside.quote, div.expanded-quote");
}

export function inPartialQuote(element) {
  return quoteAround(element)?.matches("aside:not([data-full=true])") ?? false;
}

/** The value of a fence's option, by its key in lower case. */
export function cookedOption(pre, key) {
  return pre.getAttribute(`data-code-${key}`);
}

/** The language that a fence names. `text` and `auto` leave none. */
export function namedLanguage(pre) {
  return cookedOption(pre, "wrap");
}

/**
 * The language that a block was coloured in, if it was. highlight.js writes
 * `language-undefined` where it detects none.
 */
export function colouredLanguage(code) {
  return code.matches(".hljs:not(.language-undefined)")
    ? /(?:^|\s)language-(\S+)/.exec(code.className)?.[1]
    : undefined;
}
