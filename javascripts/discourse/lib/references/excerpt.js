import { preOf } from "../blocks/elements";
import { textOf } from "../blocks/text";
import { emptyCopyOf, isElement, isText } from "../dom";

/**
 * A cooked block of just these lines. It is cut from the whole block once that
 * is coloured, since a line's colours depend on all that comes before it.
 */
export function excerptOf(block, from, to) {
  const pre = emptyCopyOf(preOf(block.code));
  let number = block.firstNumber;

  function copy(parent) {
    const copied = emptyCopyOf(parent);

    for (const node of parent.childNodes) {
      if (isElement(node) && node.hasChildNodes()) {
        const element = copy(node);

        if (element.hasChildNodes()) {
          copied.append(element);
        }
        continue;
      }

      for (const part of textOf(node).split(/(?<=\n)/)) {
        if (from <= number && number <= to) {
          copied.append(isText(node) ? part : node.cloneNode());
        }
        if (part.endsWith("\n")) {
          number++;
        }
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
