// Core colours a block after it has its lines, and must do just what it would
// have done without them. So it never sees them: it judges the block by its
// `innerHTML`, which leaves them out, and they step aside while highlight.js runs.
import { linesOf } from "./elements";
import { fillLines } from "./spans";
import { countLines, textOf } from "./text";

/** The `.lines-body` of each block whose lines have stepped aside. */
const lifted = new WeakMap();

/** A theme's plugins run before core's, which would copy each line span in turn. */
export const HIGHLIGHTER_PLUGIN = {
  "before:highlightElement"({ el }) {
    // highlight.js leaves a block alone that it has coloured once.
    const body = el.dataset.highlighted ? undefined : liftLines(el);

    if (body) {
      moveContents(body, el);

      // Writing the colours puts the lines back, but highlight.js may fail first.
      queueMicrotask(() => putLinesBack(el));
    }
  },
};

/** Makes `code.innerHTML` read and write the block without its lines. */
export function hideLinesFromInnerHtml(code, html) {
  Object.defineProperty(code, "innerHTML", {
    configurable: true,
    get: () => html,

    set(value) {
      html = value;
      liftLines(code);
      setHtml(code, value);
      putLinesBack(code);
    },
  });
}

/** Writes a block's HTML as the browser does, and so drops its lines. */
export function setHtml(code, html) {
  Reflect.set(Element.prototype, "innerHTML", html, code);
}

function liftLines(code) {
  const body = code.firstElementChild;

  if (body?.classList.contains("lines-body")) {
    body.remove();
    lifted.set(code, body);
    return body;
  }
}

function moveContents(body, code) {
  const lines = linesOf(body);

  if (lines.some((line) => line.firstElementChild)) {
    lines.forEach((line) => code.append(...line.childNodes));
  } else {
    code.textContent = body.textContent;
  }
}

/** Puts the same spans around whatever the block holds now. */
function putLinesBack(code) {
  const body = lifted.get(code);
  if (!body) {
    return;
  }

  const lines = linesOf(body);

  // Another component may have written lines of its own, or other text.
  const stillFits =
    !code.querySelector(".lines-line") &&
    countLines(textOf(code)) === lines.length;

  if (stillFits) {
    lifted.delete(code);
    fillLines(lines, code);
    code.append(body);
  }
}
