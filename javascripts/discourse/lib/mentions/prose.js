// A post's prose, as lines of text that know their nodes.
import { isElement, isText } from "../dom";
import { SPOILER } from "../forum/posts";

/** What a post holds besides prose. Unicode has a character to stand for such. */
const NOT_PROSE = `aside, summary, svg, section.footnotes, span.math, div.math, div.poll, ${SPOILER}`;
const OBJECT = "\ufffc";

const LINE_BREAK = /^(?:BR|P|PRE|LI|DIV|T[DH]|H\d|BLOCKQUOTE)$/;

export function proseOf(root) {
  const lines = [{ text: "", pieces: [] }];

  function add(node, kind, text, soleLine) {
    const line = lines[lines.length - 1];

    line.pieces.push({ node, kind, text, start: line.text.length, soleLine });
    line.text += text;
  }

  function visit(node, kind) {
    if (isText(node)) {
      add(node, kind, node.data);
    } else if (!isElement(node)) {
      return;
    } else if (node.nodeName === "PRE") {
      addBlock(node);
    } else if (node.matches("code, kbd, a")) {
      add(node, kindOf(node), node.textContent);
    } else if (node.matches(NOT_PROSE)) {
      add(node, "other", OBJECT);
    } else {
      const inner = node.nodeName === "BLOCKQUOTE" ? "quoted" : kind;

      breakAt(node);
      node.childNodes.forEach((child) => visit(child, inner));
      breakAt(node);
    }
  }

  /** Pasted output may go on in an indented block: a source line, then a caret. */
  function addBlock(pre) {
    const code = pre.querySelector("code");
    const all = pre.textContent.trim();
    const texts =
      code && isIndented(code) ? code.textContent.split("\n", 3) : [OBJECT];

    for (const text of texts) {
      breakAt(pre);
      add(pre, "block", text, all.includes("\n") ? undefined : all);
    }
    breakAt(pre);
  }

  function breakAt(element) {
    if (LINE_BREAK.test(element.nodeName)) {
      lines.push({ text: "", pieces: [] });
    }
  }

  root.childNodes.forEach((child) => visit(child, "words"));
  return lines.filter(({ text }) => text.trim());
}

/** Whether Markdown made a block of this for its indentation. A fence has a class. */
export function isIndented(code) {
  return !/\blang/.test(code.className);
}

function kindOf(element) {
  if (element.matches("code")) {
    return "code";
  }
  return element.matches('[href*="//"]') ? "link" : "other";
}
