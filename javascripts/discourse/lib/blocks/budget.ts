import { copiedMarkup } from "./spans.ts";

/** Each block costs a scroller to measure, however few its lines. */
export const MAX_BLOCKS = 500;

/** Characters of tags repeated because their element crosses line ends. */
const MAX_COPIED_MARKUP = 1_000_000;

export type Limit = "lines" | "blocks" | "markup";

/** Bounds the work that one post can ask for. */
export class Budget {
  #lines: number;
  #markup = MAX_COPIED_MARKUP;

  constructor(maxLines: number) {
    this.#lines = maxLines;
  }

  /** Pays for a block before anything is built, or names the limit in the way. */
  spend(code: Element, lineCount: number): Limit | undefined {
    if (lineCount > this.#lines) {
      return "lines";
    }

    const markup = copiedMarkup(code);
    if (markup > this.#markup) {
      return "markup";
    }

    this.#lines -= lineCount;
    this.#markup -= markup;
  }
}
