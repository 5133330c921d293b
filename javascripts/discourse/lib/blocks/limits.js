// How much of one post is numbered.
import { emptyCopyOf, isElement } from "../dom";
import { countLineEnds, textOf } from "./text";

/** Each block costs a scroller to measure, however few its lines. */
export const MAX_BLOCKS = 500;

/** Characters of tags repeated because their element crosses line ends. */
const MAX_COPIED_MARKUP = 1_000_000;

/** A node costs about as much as this many characters, however short its tag. */
const NODE_COST = 50;

/** Enough for blank lines inside two tokens, such as a comment in a script. */
const MAX_COPIED_PER_CHARACTER = 200;

/** What is left of one post's limits. */
export class NumberingLimits {
  #lines;
  #markup = MAX_COPIED_MARKUP;

  constructor(maxLines) {
    this.#lines = maxLines;
  }

  /** Counts a block before anything is built, or names the limit in the way. */
  admit(code, lineCount) {
    if (lineCount > this.#lines) {
      return "lines";
    }

    const { markup } = costOfSplitting(code);
    if (markup > this.#markup) {
      return "markup";
    }

    this.#lines -= lineCount;
    this.#markup -= markup;
  }
}

/**
 * Colours come after a post has been counted, and nest as deep as its author likes:
 * a template string inside a template string, and so on.
 */
export function isTooNestedToSplit(code, text) {
  return costOfSplitting(code).markup > text.length * MAX_COPIED_PER_CHARACTER;
}

/** Roughly how many characters of tags splitting into lines would copy. */
function costOfSplitting(parent) {
  let markup = 0;
  let lineEnds = 0;

  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isElement(node) && node.hasChildNodes()) {
      const inner = costOfSplitting(node);

      if (inner.lineEnds > 0) {
        const tag = emptyCopyOf(node).outerHTML.length + NODE_COST;

        markup += inner.markup + tag * inner.lineEnds;
        lineEnds += inner.lineEnds;
      }
    } else {
      lineEnds += countLineEnds(textOf(node));
    }
  }

  return { markup, lineEnds };
}
