/**
 * Moves everything in `code` into one `span.lines-line` per line and returns
 * the spans. Each keeps its own line end, so the text stays as it was.
 *
 * An element that crosses a line end stays in its first line and is continued
 * by a copy in each later one.
 */
export function splitIntoLines(code, count) {
  const blank = code.ownerDocument.createElement("span");
  blank.className = "lines-line";

  const lines = [];
  const open = [];
  let cursor = null;

  function startLine() {
    const line = blank.cloneNode();
    lines.push(line);

    return open.reduce((parent, element) => {
      const copy = element.cloneNode();
      copy.removeAttribute("id");
      return parent.appendChild(copy);
    }, line);
  }

  function add(content, endsLine) {
    if (cursor || typeof content !== "string") {
      (cursor ??= startLine()).append(content);
    } else {
      // Most lines are this, and it is the quickest way to fill one.
      (cursor = startLine()).textContent = content;
    }

    // The last line stays open for empty elements after the final line end.
    if (endsLine && lines.length < count) {
      cursor = null;
    }
  }

  function addText(text) {
    for (let start = 0; start < text.length; ) {
      const end = text.indexOf("\n", start) + 1 || text.length;
      add(text.slice(start, end), text[end - 1] === "\n");
      start = end;
    }
  }

  function addNode(node) {
    if (node.nodeType === Node.TEXT_NODE) {
      addText(node.nodeValue ?? "");
    } else if (node.hasChildNodes()) {
      const element = node;
      const children = takeChildren(element);

      add(element, false);
      cursor = element;
      open.push(element);
      children.forEach(addNode);
      open.pop();
      cursor &&= cursor.parentElement;
    } else {
      add(node, node.nodeName === "BR");
    }
  }

  takeChildren(code).forEach(addNode);
  return lines;
}

function takeChildren(parent) {
  const children = [...parent.childNodes];
  parent.replaceChildren();
  return children;
}
