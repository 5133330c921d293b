import { keepInnerTextWhole } from "./inner-text.ts";
import { columnsOf } from "./text.ts";

/** A few more lines than core shows of a tall block. */
const GROUP_SIZE = 30;

/** Blocks that begin within a post's first lines of code are likely in sight. */
const EAGER_LINES = 60;

export interface Lines {
  spans: HTMLElement[];
  texts: string[];
  /** How many lines of code the post has before these. */
  preceding: number;
}

/**
 * Puts the lines back into `code`, in groups. The browser skips a `lines-lazy`
 * group while it is out of sight, and leaves room by an estimate. A
 * `lines-near` one has the size of its lines, whatever the estimate was.
 */
export function appendInGroups(
  code: HTMLElement,
  { spans, texts, preceding }: Lines
): void {
  const body = span(code, "lines-body");

  for (let start = 0; start < spans.length; start += GROUP_SIZE) {
    const group = body.appendChild(span(code, "lines-group"));
    const members = spans.slice(start, start + GROUP_SIZE);

    group.append(...members);

    if (start > 0 || preceding >= EAGER_LINES) {
      const columns = texts.slice(start, start + GROUP_SIZE).map(columnsOf);

      group.classList.add("lines-lazy");
      group.setAttribute(
        "style",
        `width:${Math.max(...columns)}ch;contain-intrinsic-height:auto ${members.length}lh`
      );
    } else {
      group.classList.add("lines-near");
    }
  }

  code.append(body);
  keepInnerTextWhole(code);
}

/** A counter does not cross a group that is skipped, so each sets its own. */
export function numberGroups(code: Element, first: number): void {
  groupsOf(code).forEach((group, index) => {
    const line = group.firstElementChild as HTMLElement;
    line.style.counterReset = `lines-line ${first - 1 + index * GROUP_SIZE}`;
  });
}

export function groupsOf(code: Element): HTMLElement[] {
  return [...code.querySelectorAll<HTMLElement>(".lines-body > *")];
}

function span(near: Element, className: string): HTMLElement {
  const element = near.ownerDocument.createElement("span");
  element.className = className;
  return element;
}
