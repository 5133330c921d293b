import { languageOf, preOf } from "../blocks/elements";
import { textOf } from "../blocks/text";

import { emptyCopyOf, isElement, isText } from "../dom";

import { spendOnPass } from "./source-blocks";

/** To detect a language, core tries about so many on the start of a block. */
const LANGUAGES_TRIED = 30;
const DETECTED_LENGTH = 2_000;

/** However short, a block is styled, laid out and watched. */
const ELEMENTS_PER_BLOCK = 400;

/** Styling, laying out and painting a token cost more than making it. */
const ELEMENTS_PER_TOKEN = 4;

export function spendOnColours({ code }, budget) {
  const { length } = code.textContent;
  const detected =
    languageOf(code) === "auto" ? Math.min(length, DETECTED_LENGTH) : 0;

  budget.spend(length + detected * LANGUAGES_TRIED, "colours");
}

/** Cuts lines out as `excerptOf` does, and pays for that and for drawing them. */
export function paidExcerptOf({ block, from, to }, budget) {
  spendOnPass([block], budget);
  budget.spend(tokensIn(block.code) / 2, "elements");

  const pre = excerptOf(block, from, to);

  budget.spend(pre.textContent.length, "colours");
  budget.spend(
    ELEMENTS_PER_BLOCK + tokensIn(pre) * ELEMENTS_PER_TOKEN,
    "elements"
  );
  return pre;
}

function tokensIn(element) {
  return element.getElementsByTagName("*").length;
}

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
