import { emptyCopyOf, isElement, isText } from "../dom";
import { textOf } from "./text";

export function createLines(document, count) {
  const blank = document.createElement("span");

  blank.className = "lines-line";
  return Array.from({ length: count }, () => emptyCopyOf(blank));
}

/**
 * Moves everything in `code` into `lines`, in place of what they held. Each
 * keeps its own line end, so the text stays as it was.
 *
 * An element that crosses a line end stays in its first line and is continued
 * by a copy in each later one.
 */
export function fillLines(lines, code) {
  const open = [];
  let started = 0;

  /** Where the next node goes. There is none between two lines. */
  let cursor = null;

  function startLine() {
    const line = lines[started++];

    line.textContent = "";

    return open.reduce((parent, element) => {
      const copy = emptyCopyOf(element);
      copy.removeAttribute("id");
      return parent.appendChild(copy);
    }, line);
  }

  function add(content) {
    cursor ??= startLine();
    cursor.append(content);
  }

  function endLine() {
    // The last line stays open for empty elements after the final line end.
    if (started < lines.length) {
      cursor = null;
    }
  }

  function addText(text) {
    for (let start = 0; start < text.length; ) {
      const lineEnd = text.indexOf("\n", start);
      const end = lineEnd < 0 ? text.length : lineEnd + 1;

      add(text.slice(start, end));
      start = end;

      if (lineEnd >= 0) {
        endLine();
      }
    }
  }

  function addAcrossLines(element) {
    const children = takeChildren(element);

    add(element);
    cursor = element;
    open.push(element);
    children.forEach(addNode);
    open.pop();
    cursor = cursor?.parentElement ?? null;
  }

  function addNode(node) {
    if (!textOf(node).includes("\n")) {
      add(node);
    } else if (isText(node)) {
      addText(node.data);
    } else if (isElement(node) && node.hasChildNodes()) {
      addAcrossLines(node);
    } else {
      // It is a `br`.
      add(node);
      endLine();
    }
  }

  takeChildren(code).forEach(addNode);
}

function takeChildren(parent) {
  const children = [];

  // Iterating over `childNodes` takes several times as long.
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    children.push(node);
  }

  parent.replaceChildren();
  return children;
}
