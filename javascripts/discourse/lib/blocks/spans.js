import { emptyCopyOf, isElement, isText } from "../dom";
import { textOf } from "./text";

/** Our elements that have some of the author's text in them. */
const WRAPPERS =
  ".lines-body, .lines-rest, .lines-group, .lines-line, lines-mention";

/** The copies that carry an element on into a later line. */
const continuations = new WeakSet();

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
      continuations.add(copy);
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

  function addByChildren(element) {
    const children = takeChildren(element);

    add(element);
    cursor = element;
    open.push(element);
    children.forEach(addNode);
    open.pop();
    cursor = cursor?.parentElement ?? null;
  }

  function addNode(node) {
    // Asking for the text at each depth of a nest would read it many times over.
    if (isElement(node) && node.firstElementChild) {
      addByChildren(node);
    } else if (!textOf(node).includes("\n")) {
      add(node);
    } else if (isText(node)) {
      addText(node.data);
    } else if (isElement(node) && node.hasChildNodes()) {
      addByChildren(node);
    } else {
      // It is a `br`.
      add(node);
      endLine();
    }
  }

  takeChildren(code).forEach(addNode);
}

/** A copy of a block as it would be without us: the reverse of `fillLines`. */
export function withoutLines(code) {
  const copy = emptyCopyOf(code);

  if (code.querySelector(`:not(${WRAPPERS})`)) {
    copyChildren(code, copy);
  } else {
    copy.textContent = code.textContent;
  }
  return copy;
}

function copyChildren(from, to) {
  for (let node = from.firstChild; node; node = node.nextSibling) {
    if (!isElement(node)) {
      to.appendChild(node.cloneNode());
    } else if (node.matches(WRAPPERS)) {
      copyChildren(node, to);
    } else if (continuations.has(node) && hasSameTag(node, to.lastChild)) {
      copyChildren(node, to.lastChild);
    } else if (!isOurs(node)) {
      copyChildren(node, to.appendChild(emptyCopyOf(node)));
    }
  }
}

/** Such as the rows of a comparison, which have no text. */
function isOurs({ localName, className }) {
  return localName.startsWith("lines-") || /^lines-/.test(className);
}

function hasSameTag(element, node) {
  return node?.nodeName === element.nodeName;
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
