import { copiedMarkup } from "./spans.ts";

/** Each block costs a scroller to measure, however few its lines. */
export const MAX_BLOCKS = 500;

/** Characters of tags repeated because their element crosses line ends. */
const MAX_COPIED_MARKUP = 1_000_000;

export type Limit = "lines" | "blocks" | "markup";

/**
 * Bounds the work that one post can ask for. The function that this gives pays
 * for a block before anything is built, or names the limit in the way.
 */
export function budgetOf(
  lines: number
): (code: Element, lineCount: number) => Limit | undefined {
  let markup = MAX_COPIED_MARKUP;

  return (code, lineCount) => {
    if (lineCount > lines) {
      return "lines";
    }

    const copied = copiedMarkup(code);
    if (copied > markup) {
      return "markup";
    }

    lines -= lineCount;
    markup -= copied;
  };
}
