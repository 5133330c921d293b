import { columnsOf, textOf } from "./text.ts";

/** A few more lines than core shows of a tall block. */
export const GROUP_SIZE = 30;

/**
 * Puts lines in groups, which the browser skips while they are out of sight. It
 * leaves room by an estimate, and a group that is drawn takes its lines' size.
 */
export function inGroups(lines: HTMLElement[], texts: string[]): HTMLElement {
  const span = (className: string): HTMLElement =>
    Object.assign(lines[0].ownerDocument.createElement("span"), { className });
  const body = span("lines-body");
  const rest = span("lines-rest");

  for (let start = 0; start < lines.length; start += GROUP_SIZE) {
    const isFirst = start === 0;
    const group = span("lines-group");
    const columns = texts.slice(start, start + GROUP_SIZE).map(columnsOf);

    // A first group needs its true width at once, for the block's scrollbar. Of
    // the others, the browser would remember widths stretched to the block's.
    const width = isFirst ? "contain-intrinsic-width" : "width";

    group.append(...lines.slice(start, start + GROUP_SIZE));
    group.setAttribute(
      "style",
      `${width}:${Math.max(...columns)}ch;contain-intrinsic-height:auto ${columns.length}lh`
    );
    (isFirst ? body : rest).append(group);
  }

  if (rest.hasChildNodes()) {
    body.append(rest);
  }
  return body;
}

export function groupsOf(code: Element): HTMLElement[] {
  return [...code.querySelectorAll<HTMLElement>(".lines-group")];
}

/**
 * Core's copy and fullscreen buttons read `innerText`, from which browsers
 * leave out what they have skipped.
 */
export function keepInnerTextWhole(code: HTMLElement): void {
  Object.defineProperty(code, "innerText", {
    configurable: true,
    get: () => textOf(code),
    set: (text: string) => code.replaceChildren(text),
  });
}
