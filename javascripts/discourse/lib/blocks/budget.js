import { emptyCopyOf, isElement } from "../dom";
import { countLineEnds, textOf } from "./text";

/** Each block costs a scroller to measure, however few its lines. */
export const MAX_BLOCKS = 500;

/** Characters of tags repeated because their element crosses line ends. */
const MAX_COPIED_MARKUP = 1_000_000;

/** A node costs about as much as this many characters, however short its tag. */
const NODE_COST = 50;

/** Bounds the work that one post can ask for. */
export class Budget {
  #lines;
  #markup = MAX_COPIED_MARKUP;

  constructor(maxLines) {
    this.#lines = maxLines;
  }

  /** Pays for a block before anything is built, or names the limit in the way. */
  spend(code, lineCount) {
    if (lineCount > this.#lines) {
      return "lines";
    }

    const markup = copiedMarkup(code, 0);
    if (markup > this.#markup) {
      return "markup";
    }

    this.#lines -= lineCount;
    this.#markup -= markup;
  }
}

/** Roughly how many characters of tags splitting into lines would copy. */
function copiedMarkup(parent, openTags) {
  let total = 0;

  for (const node of parent.childNodes) {
    if (isElement(node) && node.hasChildNodes()) {
      const tag = emptyCopyOf(node).outerHTML.length + NODE_COST;
      total += copiedMarkup(node, openTags + tag);
    } else if (openTags > 0) {
      total += openTags * countLineEnds(textOf(node));
    }
  }

  return total;
}
