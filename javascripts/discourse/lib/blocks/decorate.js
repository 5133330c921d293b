import { createElement } from "../dom";
import { COOKED_CODE } from "../forum/cooked";

import { isExcluded } from "../settings";
import { Budget, MAX_BLOCKS } from "./budget";
import { buildBlock } from "./build";
import { languageOf, preOf } from "./elements";
import { hideLinesFromInnerHtml, setHtml } from "./highlighting";
import { countLines, textOf } from "./text";

/** These lay out their own lines, which splitting would rearrange. */
const OWN_LAYOUT =
  "aside, blockquote, details, div, dl, h1, h2, h3, h4, h5, h6, hr, ol, p, pre, table, ul";

/** Decorates the code blocks of one cooked element, and returns their `code`. */
export function decorateBlocks(root, options) {
  const budget = new Budget(options.settings.max_lines);
  const decorated = [];

  // One block past the limit is visited, to carry the note for all the rest.
  const candidates = [...root.querySelectorAll(COOKED_CODE)];

  for (const [index, code] of candidates.slice(0, MAX_BLOCKS + 1).entries()) {
    if (isLeftAlone(code, options.settings)) {
      continue;
    }

    const text = textOf(code);
    const limit =
      index < MAX_BLOCKS ? budget.spend(code, countLines(text)) : "blocks";

    if (limit) {
      addNote(preOf(code), options.describeLimit(limit));
      continue;
    }

    try {
      decorateBlock(code, code.innerHTML, text, options);
      decorated.push(code);
    } catch (error) {
      options.onError(error);
    }
  }

  return decorated;
}

function isLeftAlone(code, settings) {
  const pre = preOf(code);

  return (
    // Decorated already, by this component or by a snippet with its classes.
    !!code.querySelector(`.lines-line, ${OWN_LAYOUT}`) ||
    pre.matches(".lines-decorator, .lines-skipped, pre pre") ||
    !!pre.querySelector(":scope > code ~ code") ||
    isExcluded(languageOf(code), settings)
  );
}

/** If this throws, the block is as it was. */
function decorateBlock(code, html, text, options) {
  try {
    buildBlock(code, text, options.settings, options.preferences);
  } catch (error) {
    setHtml(code, html);
    throw error;
  }

  hideLinesFromInnerHtml(code, html);

  // A leftover snippet that runs after us writes lines of its own.
  queueMicrotask(() => {
    if (code.firstElementChild?.matches(".lines-line")) {
      setHtml(code, html);
      decorateBlock(code, html, text, options);
    }
  });
}

function addNote(pre, message) {
  const note = createElement("div", { className: "lines-note" });
  note.dataset.linesNote = message;

  pre.classList.add("lines-skipped");
  pre.after(note);
}
