// Cooked posts, and what core hands to their decorators. 3.5 and later.
import type { Post } from "./posts.ts";

/** The second argument of a decorator. Outside a post, it may lack this. */
export interface DecoratorHelper {
  getModel?(): Post | null | undefined;
}

/** The post that a decorator was called for. A draft or a banner is none. */
export function decoratedPost(helper?: DecoratorHelper): Post | undefined {
  const model = helper?.getModel?.();
  return model?.post_number && model.url ? model : undefined;
}

/** This hook exists only where the chat plugin is on. */
export interface ChatApi {
  decorateChatMessage?(decorator: (element: Element) => void): void;
}

/** GitHub's oneboxes number themselves. */
export const COOKED_CODE = "pre:not(.onebox) > code";

/** The Glimmer post stream decorates a quote's contents on their own. */
const QUOTED = "aside.quote, .expanded-quote, .post__contents-cooked-quote";

export function inQuote(element: Element): boolean {
  return element.closest(QUOTED) !== null;
}

/** An expanded quote shows the whole post, inside the partial one's `aside`. */
export function inPartialQuote(element: Element): boolean {
  const quote = element.closest("aside.quote, .expanded-quote");
  return quote?.matches("aside:not([data-full=true])") ?? false;
}

/** The value of a fence's option, by its key in lower case. */
export function cookedOption(pre: Element, key: string): string | null {
  return pre.getAttribute(`data-code-${key}`);
}

/** The language that a fence names. `text` and `auto` leave none. */
export function namedLanguage(pre: Element): string | null {
  return cookedOption(pre, "wrap");
}
