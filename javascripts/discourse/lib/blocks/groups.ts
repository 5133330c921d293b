import { keepInnerTextWhole } from "./inner-text.ts";
import { columnsOf } from "./text.ts";

const GROUP_SIZE = 50;

/** A post's first lines of code are likely in sight, so they are never skipped. */
const EAGER_LINES = 50;

/** Anything that can make a line taller or wider than its text alone. */
const IRREGULAR = ":not(.lines-line, .highlighted, a, b, br, em, i, strong)";

/** The most that a character from a fallback font is taken to fill. */
const WIDEST = "xxx";
const NOT_ASCII = /[^\t\x20-\x7e]/g;

export interface Lines {
  spans: HTMLElement[];
  texts: string[];
  firstNumber: number;
  /** Whether the author's code holds any element. */
  hasMarkup: boolean;
  /** How many lines of code the post has before these. */
  preceding: number;
}

/**
 * Puts the lines back into `code`, in groups. One box draws all the numbers of
 * a group, which is far cheaper than a sticky box per line.
 *
 * A group is marked `lines-lazy` if the browser can skip it while it is out of
 * sight without moving a scrollbar: its height follows from its line count,
 * and no character of unknown width can make it the widest in its block.
 */
export function appendInGroups(
  code: HTMLElement,
  { spans, texts, firstNumber, preceding, hasMarkup }: Lines
): void {
  const body = span(code, "lines-body");
  const certainWidth = widest(texts, "");

  for (let start = 0; start < spans.length; start += GROUP_SIZE) {
    const group = body.appendChild(span(code, "lines-group"));
    const members = spans.slice(start, start + GROUP_SIZE);
    const first = firstNumber + start;
    const columns = widest(texts.slice(start, start + GROUP_SIZE), WIDEST);

    members.forEach((line) => group.appendChild(line));

    // Plain values, as custom properties would slow the styling of every group.
    // The size is what a skipped group takes up.
    members[0].style.counterReset = `lines-line ${first - 1}`;
    group.dataset.numbers = members.map((_, at) => first + at).join("\n");
    group.setAttribute(
      "style",
      `min-height:${members.length}lh;contain-intrinsic-width:${columns}ch`
    );

    if (hasMarkup && group.querySelector(IRREGULAR)) {
      group.classList.add("lines-rows");
    } else if (preceding + start >= EAGER_LINES && columns <= certainWidth) {
      group.classList.add("lines-lazy");
    }
  }

  code.append(body);
  keepInnerTextWhole(code);
}

/** The columns of the longest line, with `filler` for each unusual character. */
function widest(texts: string[], filler: string): number {
  return texts.reduce(
    (most, text) => Math.max(most, columnsOf(text.replace(NOT_ASCII, filler))),
    0
  );
}

function span(near: Element, className: string): HTMLElement {
  const element = near.ownerDocument.createElement("span");
  element.className = className;
  return element;
}
