// Core colours a block after it has its lines, and must do just what it would
// have done without them. So it never sees them: it judges the block by its
// `innerHTML`, which leaves them out, and they step aside while highlight.js runs.
import { linesOf } from "./elements.ts";
import { fillLines } from "./spans.ts";
import { countLines, textOf } from "./text.ts";

/** A theme's plugins run before core's, which would copy each line span in turn. */
export const HIGHLIGHTER_PLUGIN = {
  "before:highlightElement"({ el }: { el: HTMLElement }): void {
    // highlight.js leaves a block alone that it has coloured once.
    if (!el.dataset.highlighted) {
      liftLines(el);
    }
  },
};

/** Makes `code.innerHTML` read and write the block without its lines. */
export function hideLinesFromInnerHtml(code: HTMLElement, html: string): void {
  Object.defineProperty(code, "innerHTML", {
    configurable: true,
    get: () => html,

    set(value: string) {
      liftLines(code);
      setHtml(code, value);
      html = value;
    },
  });
}

/** Writes a block's HTML as the browser does, and so drops its lines. */
export function setHtml(code: Element, html: string): void {
  Reflect.set(Element.prototype, "innerHTML", html, code);
}

/**
 * Leaves a block with the contents of its lines, until the running script ends.
 * Then the same spans are put back around whatever it holds.
 */
function liftLines(code: HTMLElement): void {
  const body = code.firstElementChild;
  if (!body?.classList.contains("lines-body")) {
    return;
  }

  const lines = linesOf(body);

  if (lines.some((line) => line.firstElementChild)) {
    body.remove();
    lines.forEach((line) => code.append(...line.childNodes));
  } else {
    code.textContent = body.textContent;
  }

  queueMicrotask(() => putLinesBack(code, body, lines));
}

function putLinesBack(code: Element, body: Element, lines: Element[]): void {
  // Another component may have written lines of its own, or other text.
  const stillFits =
    !code.querySelector(".lines-line") &&
    countLines(textOf(code)) === lines.length;

  if (stillFits) {
    fillLines(lines, code);
    code.append(body);
  }
}
