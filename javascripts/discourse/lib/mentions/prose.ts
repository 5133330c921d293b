import { isElement, isText } from "../dom.ts";
import { SPOILER } from "../forum/posts.ts";

/** What a post holds besides its author's own plain words. */
const NOT_PROSE = `pre, code, kbd, a, aside, blockquote, summary, svg, .footnotes, .math, .poll, ${SPOILER}`;

const DIGIT = /[\d０-９]/;

/** The pieces of a post's own prose that have a digit. */
export function proseOf(root: Element): Text[] {
  const texts: Text[] = [];

  function visit(parent: Element): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (isText(node) && DIGIT.test(node.data)) {
        texts.push(node);
      } else if (isElement(node) && !node.matches(NOT_PROSE)) {
        visit(node);
      }
    }
  }

  visit(root);
  return texts;
}
