// Core reads two properties of a block, and its lines must change neither. Both are
// worked out from what the block holds when they are read, and nothing is cached.
import { groupsOf } from "./groups.ts";
import { liftLines, putLinesBack } from "./highlighting.ts";
import { holdsPlainText } from "./plain.ts";
import { withoutLines } from "./spans.ts";
import { textOf, withoutSpace } from "./text.ts";

export function overrideProperties(code: HTMLElement): void {
  Object.defineProperties(code, {
    // Core colours a block only if this is short, and highlight.js writes it.
    innerHTML: {
      configurable: true,
      get: () => withoutLines(code).innerHTML,
      set: (html: string) => writeHtml(code, html),
    },

    // Core's buttons copy this, and browsers leave the skipped groups out of it.
    innerText: {
      configurable: true,
      get: () => readText(code),
      set: (text: string) =>
        Reflect.set(HTMLElement.prototype, "innerText", text, code),
    },
  });
}

/** A copy that was made through HTML has our elements and classes, but not these. */
export function hasOverrides(code: Element): boolean {
  return Object.hasOwn(code, "innerText");
}

/** Writes a block's HTML as the browser does, and so drops its lines. */
function setHtml(code: Element, html: string): void {
  Reflect.set(Element.prototype, "innerHTML", html, code);
}

function writeHtml(code: HTMLElement, html: string): void {
  const body = liftLines(code);

  setHtml(code, html);

  // A leftover snippet writes the same code in lines of its own, with our classes.
  if (
    body &&
    code.firstElementChild?.matches("span.lines-line") &&
    withoutSpace(code) === withoutSpace(body)
  ) {
    setHtml(code, withoutLines(body).innerHTML);
  }

  putLinesBack(code);
}

function readText(code: HTMLElement): string {
  if (holdsPlainText(withoutLines(code))) {
    return textOf(code);
  }

  // Another component has added something, and only the browser knows if it shows.
  groupsOf(code).forEach((group) => group.classList.add("lines-near"));
  return Reflect.get(HTMLElement.prototype, "innerText", code);
}
