import { COOKED_CODE } from "../forum/cooked";
import { buildBlock } from "./build";
import { noteColoursOwed } from "./colours";
import { create, languageOf, preOf } from "./elements";
import { isExcluded } from "./presentation";
import { countLineEnds, countLines, textOf } from "./text";

/** Each block costs a scroller to measure, however few its lines. */
export const MAX_BLOCKS = 500;

/** Characters of tags repeated because their element crosses line ends. */
const MAX_COPIED_MARKUP = 1_000_000;

/** These lay out their own lines, which splitting would rearrange. */
const OWN_LAYOUT =
  "aside, blockquote, details, div, dl, h1, h2, h3, h4, h5, h6, hr, ol, p, pre, table, ul";

/** Decorates the code blocks of one cooked element, and returns their `code`. */
export function decorateBlocks(root, options) {
  const spend = budgetOf(options.settings.max_lines);
  const decorated = [];

  // One block past the limit is visited, to carry the note for all the rest.
  const candidates = [...root.querySelectorAll(COOKED_CODE)];

  for (const [index, code] of candidates.slice(0, MAX_BLOCKS + 1).entries()) {
    if (leaveAlone(code, options.settings)) {
      continue;
    }

    const text = textOf(code);
    const limit = index < MAX_BLOCKS ? spend(code, countLines(text)) : "blocks";

    if (limit) {
      addNote(preOf(code), options.describeLimit(limit));
    } else if (decorateBlock(code, text, options)) {
      decorated.push(code);
    }
  }

  return decorated;
}

function leaveAlone(code, settings) {
  const pre = preOf(code);

  return (
    // Decorated already, by this component or by a snippet with its classes.
    !!code.querySelector(`.lines-line, ${OWN_LAYOUT}`) ||
    pre.matches(".lines-decorator, .lines-skipped, pre pre") ||
    !!pre.querySelector(":scope > code ~ code") ||
    isExcluded(languageOf(code), settings)
  );
}

/** Says whether it worked. If not, the block is as it was. */
function decorateBlock(code, text, options) {
  const original = code.firstElementChild
    ? [...code.cloneNode(true).childNodes]
    : [text];

  try {
    noteColoursOwed(code, text.length);
    buildBlock(code, text, options.settings, options.preferences);
  } catch (error) {
    code.replaceChildren(...original);
    options.onError(error);
    return false;
  }

  // A leftover snippet that runs after us cuts our markup at each line end.
  queueMicrotask(() => {
    if (code.firstElementChild?.matches(".lines-line")) {
      code.replaceChildren(...original);
      decorateBlock(code, text, options);
    }
  });

  return true;
}

function addNote(pre, message) {
  const note = create("div", { className: "lines-note" });
  note.dataset.linesNote = message;

  pre.classList.add("lines-skipped");
  pre.after(note);
}

/**
 * Bounds the work that one post can ask for. The function that this gives pays
 * for a block before anything is built, or names the limit in the way.
 */
function budgetOf(lines) {
  let markup = MAX_COPIED_MARKUP;

  return (code, lineCount) => {
    if (lineCount > lines) {
      return "lines";
    }

    const copied = copiedMarkup(code, 0);
    if (copied > markup) {
      return "markup";
    }

    lines -= lineCount;
    markup -= copied;
  };
}

/** Roughly how many characters of tags splitting into lines would copy. */
function copiedMarkup(parent, openTags) {
  let total = 0;

  for (const node of parent.childNodes) {
    total += node.firstChild
      ? copiedMarkup(node, openTags + tagSize(node))
      : openTags && openTags * countLineEnds(textOf(node));
  }

  return total;
}

/** A node costs something, however short its tag. */
function tagSize(element) {
  return element.cloneNode().outerHTML.length + 50;
}
