import { createElement } from "../dom";
import { COOKED_CODE } from "../forum/cooked";

import { isExcluded } from "../settings";
import { buildBlock } from "./build";
import { languageOf, preOf } from "./elements";
import { MAX_BLOCKS, NumberingLimits } from "./limits";
import { isPlainBlock } from "./plain";
import { overrideProperties } from "./properties";
import { countLines, textOf } from "./text";

/** Decorates the code blocks of one cooked element, and returns their `code`. */
export function decorateBlocks(root, options) {
  const limits = new NumberingLimits(options.settings.max_lines);
  const decorated = [];

  // One block past the limit is visited, to carry the note for all the rest.
  const candidates = [...root.querySelectorAll(COOKED_CODE)];

  for (const [index, code] of candidates.slice(0, MAX_BLOCKS + 1).entries()) {
    if (isLeftAlone(code, options.settings)) {
      continue;
    }

    const text = textOf(code);
    const limit =
      index < MAX_BLOCKS ? limits.admit(code, countLines(text)) : "blocks";

    if (limit) {
      preOf(code).classList.add("lines-skipped");
      addNote(preOf(code), options.describeLimit(limit));
      continue;
    }

    try {
      decorateBlock(code, text, options);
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
    pre.matches(".lines-decorator, .lines-skipped") ||
    !isPlainBlock(code) ||
    !!code.querySelector(".lines-line") ||
    isExcluded(languageOf(code), settings)
  );
}

/** If this throws, the block is as it was. */
function decorateBlock(code, text, options) {
  const html = code.innerHTML;

  try {
    buildBlock(code, text, options.settings, options.preferences);
  } catch (error) {
    code.innerHTML = html;
    throw error;
  }

  overrideProperties(code);
}

/** The stylesheet draws its text, which keeps that out of copies and quotes. */
export function addNote(pre, message) {
  const note = createElement("div", { className: "lines-note" });

  note.dataset.linesNote = message;
  pre.after(note);
}
