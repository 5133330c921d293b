// Cooked posts, and what core hands to their decorators. 3.5 and later.
import type { Post } from "./posts.ts";

/** The second argument of a decorator. Outside a post, it may lack this. */
export interface DecoratorHelper {
  getModel?(): Post | null | undefined;
}

/** This hook exists only where the chat plugin is on. */
export interface ChatApi {
  decorateChatMessage?(decorator: (element: Element) => void): void;
}

/** GitHub's oneboxes number themselves. */
export const COOKED_CODE = "pre:not(.onebox) > code";

/** The Glimmer post stream decorates a quote's contents on their own. */
export function inQuote(element: Element): boolean {
  return !!element.closest(
    "aside.quote, .expanded-quote, .post__contents-cooked-quote"
  );
}

/** An expanded quote shows the whole post, inside the partial one's `aside`. */
export function inPartialQuote(element: Element): boolean {
  return !!element
    .closest("aside.quote, .expanded-quote")
    ?.matches("aside:not([data-full=true])");
}

/** The value of a fence's option, by its key in lower case. */
export function cookedOption(pre: Element, key: string): string | null {
  return pre.getAttribute(`data-code-${key}`);
}

/** The language that a fence names. `text` and `auto` leave none. */
export function namedLanguage(pre: Element): string | null {
  return cookedOption(pre, "wrap");
}
