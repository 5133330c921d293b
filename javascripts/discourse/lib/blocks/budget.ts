import { countLineEnds, textOf } from "./text.ts";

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

    const copied = copiedMarkup(code, 0);
    if (copied > markup) {
      return "markup";
    }

    lines -= lineCount;
    markup -= copied;
  };
}

/** Roughly how many characters of tags splitting into lines would copy. */
function copiedMarkup(parent: Node, openTags: number): number {
  let total = 0;

  for (const node of parent.childNodes) {
    total += node.firstChild
      ? copiedMarkup(node, openTags + tagSize(node))
      : openTags && openTags * countLineEnds(textOf(node));
  }

  return total;
}

/** A node costs something, however short its tag. */
function tagSize(element: Node): number {
  return (element.cloneNode() as Element).outerHTML.length + 50;
}
