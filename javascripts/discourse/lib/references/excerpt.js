import { preOf } from "../blocks/elements";
import { textOf } from "../blocks/text";

/**
 * A cooked block of just these lines. It is cut from the whole block once that
 * is coloured, since a line's colours depend on all that comes before it.
 */
export function excerptOf(block, from, to) {
  const pre = preOf(block.code).cloneNode();
  let number = block.first;

  function copy(parent) {
    const copied = parent.cloneNode();

    for (const node of parent.childNodes) {
      if (node.firstChild) {
        const element = copy(node);

        if (element.firstChild) {
          copied.append(element);
        }
        continue;
      }

      for (const part of textOf(node).split(/(?<=\n)/)) {
        if (from <= number && number <= to) {
          const isText = node.nodeType === Node.TEXT_NODE;
          copied.append(isText ? part : node.cloneNode());
        }
        number += Number(part.endsWith("\n"));
      }
    }
    return copied;
  }

  const code = pre.appendChild(copy(block.code));

  // Code that was too long to colour stays plain, however short its excerpt.
  code.dataset.highlighted = "yes";
  pre.dataset.codeStart = `${from}`;
  return pre;
}
