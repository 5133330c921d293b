// Components such as Graphviz keep a block's `pre`, and replace what is in it.
import { TAKEN_OVER } from "../forum/cooked.ts";

/** Calls back once a `pre` has lost its code, which may be so already. */
export function whenTakenOver(pre: Element, callback: () => void): void {
  const observer = new MutationObserver(check);

  function check(): void {
    if (pre.matches(TAKEN_OVER)) {
      observer.disconnect();
      callback();
    }
  }

  observer.observe(pre, { childList: true });
  check();
}

/** Takes away all that this component has put on a `pre`, in it and after it. */
export function release(pre: HTMLElement): void {
  const ours = (names: Iterable<string>): string[] =>
    [...names].filter((name) => /^(--|data-)?lines(-|$)/.test(name));

  pre.classList.remove(...ours(pre.classList));
  ours(pre.getAttributeNames()).forEach((name) => pre.removeAttribute(name));
  ours(pre.style).forEach((name) => pre.style.removeProperty(name));
  pre.querySelectorAll("button[class*=lines-]").forEach((it) => it.remove());

  if (pre.nextElementSibling?.matches(".lines-note")) {
    pre.nextElementSibling.remove();
  }
}
