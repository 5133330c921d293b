import { linesOf, preOf } from "../blocks/elements.ts";
import { POST } from "../forum/posts.ts";
import { scrollToLine, topOf } from "../layout/scrolling.ts";
import { sight } from "../layout/sight.ts";
import { indexesOf, type LinePick } from "../picking/pick.ts";

/** Space left above linked lines, for the code that leads up to them. */
const CONTEXT = 120;

/**
 * Brings picked lines into view inside their block, and leaves an element with
 * the link's id just above them, for core to scroll the page to.
 */
export function reveal(pick: LinePick, id: string): void {
  const { code } = pick;
  const pre = preOf(code);

  for (let node: Element | null = pre; node; node = node.parentElement) {
    if (node instanceof HTMLDetailsElement) {
      node.open = true;
    }
  }

  const line = linesOf(code)[indexesOf(pick).from];
  code.scrollLeft = 0;
  scrollToLine(code, line);

  const anchor =
    document.querySelector<HTMLElement>(".lines-anchor") ??
    document.createElement("span");

  anchor.className = "lines-anchor";
  anchor.id = id;
  anchor.style.top = `${topOf(line) - topOf(pre) - CONTEXT}px`;
  pre.append(anchor);
}

/**
 * Changes a part of a post. If that begins above what the reader sees, the page
 * is scrolled so that what follows it stays put. Not every browser does so.
 */
export function changeQuietly(element: Element, change: () => void): void {
  const { top, bottom } = element.getBoundingClientRect();
  change();

  if (top < sight().top && element.closest(POST)) {
    scrollBy({
      top: element.getBoundingClientRect().bottom - bottom,
      behavior: "instant",
    });
  }
}
