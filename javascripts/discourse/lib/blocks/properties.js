// Core reads two properties of a block, and its lines must change neither. Both are
// worked out from what the block holds when they are read, and nothing is cached.
import { groupsOf } from "./groups";
import { liftLines, putLinesBack } from "./highlighting";
import { holdsPlainText } from "./plain";
import { withoutLines } from "./spans";
import { textOf, withoutSpace } from "./text";

export function overrideProperties(code) {
  Object.defineProperties(code, {
    // Core colours a block only if this is short, and highlight.js writes it.
    innerHTML: {
      configurable: true,
      get: () => withoutLines(code).innerHTML,
      set: (html) => writeHtml(code, html),
    },

    // Core's buttons copy this, and browsers leave the skipped groups out of it.
    innerText: {
      configurable: true,
      get: () => readText(code),
      set: (text) =>
        Reflect.set(HTMLElement.prototype, "innerText", text, code),
    },
  });
}

/** A copy that was made through HTML has our elements and classes, but not these. */
export function hasOverrides(code) {
  return Object.hasOwn(code, "innerText");
}

/** Writes a block's HTML as the browser does, and so drops its lines. */
function setHtml(code, html) {
  Reflect.set(Element.prototype, "innerHTML", html, code);
}

function writeHtml(code, html) {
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

function readText(code) {
  if (holdsPlainText(withoutLines(code))) {
    return textOf(code);
  }

  // Another component has added something, and only the browser knows if it shows.
  groupsOf(code).forEach((group) => group.classList.add("lines-near"));
  return Reflect.get(HTMLElement.prototype, "innerText", code);
}
