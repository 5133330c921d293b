// Emphasises words with the CSS Custom Highlight API, which changes no node.
// Other components hold on to a block's text nodes.
import { textOf } from "../blocks/text";
import { isText } from "../dom";

export const EMPHASIS = "lines-emphasis";

const HIGHLIGHT = "lines-changed-words";

/** An attribute, because a line's copy in fullscreen needs it too. */
export function noteWords(line, { length }, words) {
  line.dataset.linesWords = JSON.stringify({ length, words });
}

/** An empty element. While it is in a block, the noted words are emphasised. */
export function createEmphasis() {
  if (CSS.highlights && !customElements.get(EMPHASIS)) {
    CSS.highlights.set(HIGHLIGHT, new Highlight());
    customElements.define(EMPHASIS, Emphasis);
  }
  return document.createElement(EMPHASIS);
}

/**
 * Highlighting replaces the nodes that the ranges are in, and may come late. It
 * takes the lines out of the block meanwhile, and this element with them.
 */
class Emphasis extends HTMLElement {
  #ranges = [];

  connectedCallback() {
    const lines = this.parentNode?.querySelectorAll("span.lines-added");

    this.#ranges = [...(lines ?? [])].flatMap(changedWordsIn);
    this.#ranges.forEach((range) => CSS.highlights.get(HIGHLIGHT)?.add(range));
  }

  disconnectedCallback() {
    this.#ranges.forEach((range) =>
      CSS.highlights.get(HIGHLIGHT)?.delete(range)
    );
  }
}

export function changedWordsIn(line) {
  const { length, words } = JSON.parse(
    line.getAttribute("data-lines-words") ?? ""
  );

  // The placeholder component puts a reader's own values into the code.
  if (textOf(line).replace(/\n$/, "").length !== length) {
    return [];
  }

  const texts = textNodesOf(line);
  return words.map((stretch) => rangeIn(line, stretch, texts));
}

export function rangeIn(line, { start, end }, texts = textNodesOf(line)) {
  const range = new Range();

  range.setStart(...pointAt(texts, start));
  range.setEnd(...pointAt(texts, end));
  return range;
}

function textNodesOf(node) {
  return isText(node) ? [node] : [...node.childNodes].flatMap(textNodesOf);
}

function pointAt(texts, offset) {
  let index = 0;

  while (offset > texts[index].length) {
    offset -= texts[index++].length;
  }
  return [texts[index], offset];
}
