import { columnsOf } from "./text";

/** A few more lines than core shows of a tall block. */
export const GROUP_SIZE = 30;

/**
 * Puts lines in groups, which the browser skips while they are out of sight. It
 * leaves room by an estimate, and a group that is drawn takes its lines' size.
 */
export function inGroups(lines, texts) {
  const span = (className) =>
    Object.assign(lines[0].ownerDocument.createElement("span"), { className });
  const body = span("lines-body");
  const rest = span("lines-rest");

  for (const [start, end] of boundsOfGroups(lines.length)) {
    const isFirst = start === 0;
    const group = span("lines-group");
    const columns = texts.slice(start, end).map(columnsOf);

    // A first group needs its true width at once, for the block's scrollbar. Of
    // the others, the browser would remember widths stretched to the block's.
    const width = isFirst ? "contain-intrinsic-width" : "width";

    group.append(...lines.slice(start, end));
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

/**
 * Each group costs a little in every frame, and each line when its group is
 * drawn. So a very long block has larger groups, after those that open it.
 */
function boundsOfGroups(lineCount) {
  const laterSize = Math.max(GROUP_SIZE, Math.round(Math.sqrt(lineCount)));
  const bounds = [];

  for (let start = 0; start < lineCount; ) {
    const end = start + (bounds.length < 2 ? GROUP_SIZE : laterSize);

    bounds.push([start, end]);
    start = end;
  }

  return bounds;
}

export function groupsOf(code) {
  return [...code.querySelectorAll("span.lines-group")];
}
