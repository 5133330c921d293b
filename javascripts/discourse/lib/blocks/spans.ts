import { emptyCopyOf, isElement, isText } from "../dom.ts";

/**
 * Moves everything in `code` into one `span.lines-line` per line and returns
 * the spans. Each keeps its own line end, so the text stays as it was.
 *
 * An element that crosses a line end stays in its first line and is continued
 * by a copy in each later one.
 */
export function splitIntoLines(code: Element, count: number): HTMLElement[] {
  const blank = code.ownerDocument.createElement("span");
  blank.className = "lines-line";

  const lines: HTMLElement[] = [];
  const open: Element[] = [];
  let cursor: Element | null = null;

  function startLine(): Element {
    const line = emptyCopyOf(blank);
    lines.push(line);

    return open.reduce((parent, element) => {
      const copy = emptyCopyOf(element);
      copy.removeAttribute("id");
      return parent.appendChild(copy);
    }, line);
  }

  function add(content: Node | string, endsLine: boolean): void {
    if (cursor || typeof content !== "string") {
      cursor ??= startLine();
      cursor.append(content);
    } else {
      // Most lines are this, and it is the quickest way to fill one.
      cursor = startLine();
      cursor.textContent = content;
    }

    // The last line stays open for empty elements after the final line end.
    if (endsLine && lines.length < count) {
      cursor = null;
    }
  }

  function addText(text: string): void {
    for (let start = 0; start < text.length; ) {
      const lineEnd = text.indexOf("\n", start);
      const end = lineEnd < 0 ? text.length : lineEnd + 1;

      add(text.slice(start, end), lineEnd >= 0);
      start = end;
    }
  }

  function addNode(node: ChildNode): void {
    if (isText(node)) {
      addText(node.data);
    } else if (isElement(node) && node.hasChildNodes()) {
      const children = takeChildren(node);

      add(node, false);
      cursor = node;
      open.push(node);
      children.forEach(addNode);
      open.pop();
      cursor = cursor?.parentElement ?? null;
    } else {
      add(node, node.nodeName === "BR");
    }
  }

  takeChildren(code).forEach(addNode);
  return lines;
}

function takeChildren(parent: Element): ChildNode[] {
  const children = [...parent.childNodes];
  parent.replaceChildren();
  return children;
}
