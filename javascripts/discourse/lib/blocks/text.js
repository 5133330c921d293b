import { isText } from "../dom";
import { TAB_SIZE } from "../forum/code-blocks";

/** The text of a piece of code as a reader sees it: `<br>` ends a line too. */
export function textOf(node) {
  if (isText(node)) {
    return node.data;
  }

  let text = node.nodeName === "BR" ? "\n" : "";
  for (let child = node.firstChild; child; child = child.nextSibling) {
    text += textOf(child);
  }
  return text;
}

export function countLineEnds(text) {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) {
    count++;
  }
  return count;
}

/** The final line end makes no line; every other blank line is one. */
export function countLines(text) {
  return countLineEnds(text) + (text === "" || text.endsWith("\n") ? 0 : 1);
}

/** The lines of a text, without their line ends. */
export function splitLines(text) {
  return text.split("\n", countLines(text));
}

export function indentationOf(line) {
  return line.slice(0, line.search(/\S|$/));
}

/** How far text reaches, if every character but the tab is one column wide. */
export function columnsOf(text) {
  if (!text.includes("\t")) {
    return text.length;
  }

  return text
    .split("\t")
    .map((part) => part.length)
    .reduce((sum, length) => sum - (sum % TAB_SIZE) + TAB_SIZE + length);
}

/** For comparing two copies of code, of which one may have been trimmed or rejoined. */
export function withoutSpace(element) {
  return element.textContent.replace(/\s/g, "");
}
