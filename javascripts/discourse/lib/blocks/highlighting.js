// Core colours a block after it has its lines, and must do just what it would
// have done without them. So it never sees them: it judges the block by its
// `innerHTML`, which leaves them out, and they step aside while highlight.js runs.
import { isElement } from "../dom";
import { linesOf } from "./elements";
import { isTooNestedToSplit } from "./limits";
import { release } from "./release";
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
    }
  },
};

/** Whether a block has its lines, or is about to get them back. */
export function hasLines(code) {
  return bodyOf(code) !== undefined || lifted.has(code);
}

/** Takes the lines out of a block, with what they hold, until `putLinesBack`. */
export function liftLines(code) {
  const body = bodyOf(code);

  if (body) {
    body.remove();
    lifted.set(code, body);
    queueMicrotask(() => putBackOrRelease(code));
  }
  return body;
}

/** Puts the same spans around whatever the block holds now, if they still fit. */
export function putLinesBack(code) {
  const body = lifted.get(code);
  if (!body) {
    return;
  }

  const lines = linesOf(body);
  const text = textOf(code);

  if (
    countLines(text) === lines.length &&
    !code.querySelector(".lines-line") &&
    !isTooNestedToSplit(code, text)
  ) {
    lifted.delete(code);
    fillLines(lines, code);
    code.append(body);
  }
}

/** Later, since highlight.js may fail to write, and first writes without any `br`. */
function putBackOrRelease(code) {
  putLinesBack(code);

  if (lifted.delete(code) && code.parentElement) {
    release(code.parentElement);
  }
}

/** With any text before it, its numbers would be wrong. */
function bodyOf({ firstChild }) {
  return firstChild &&
    isElement(firstChild) &&
    firstChild.matches(".lines-body")
    ? firstChild
    : undefined;
}

function moveContents(body, code) {
  const lines = linesOf(body);

  if (lines.some((line) => line.firstElementChild)) {
    lines.forEach((line) => code.append(...line.childNodes));
  } else {
    code.textContent = body.textContent;
  }
}
