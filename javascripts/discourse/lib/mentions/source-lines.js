// The lines that a mention may lead to.
import { preOf } from "../blocks/elements";
import { isOutput } from "../blocks/output";

import { groupBy, remembered } from "../collections";
import { readFenceOptions } from "../fences/options";

import { cookedFormOf, pathOf, tokensOf } from "./code-text";
import { select } from "./costs";
import { findErrors, rowsOf } from "./errors";
import { isIndented } from "./prose";

/** Blank, or only brackets and the like. A number that lands here is a guess. */
const EMPTY = /^(?:[\s()[\]{};,]*|end|fi|done|esac|<\/\w+>)$/;

const sources = new WeakMap();

/** The first post to ask for a block pays for reading it. */
export function readSources(blocks, budget) {
  budget.spend(blocks.length, "items");

  return blocks.map((block) =>
    remembered(sources, block, () => readSource(block, budget))
  );
}

/** The lines whose tokens, or cooked form, have `part` in them. */
export function linesHolding(part, form, lines, budget) {
  return select(lines, budget, (line) => {
    budget.spend(line[form].length, "characters");
    return line[form].includes(part);
  });
}

export function targetOf({ block, number }) {
  return { block, from: number, to: number };
}

function readSource(block, budget) {
  budget.spend(1, "elements");
  budget.spend(block.lines.length, "patterns");

  const { title = "" } = readFenceOptions(preOf(block.code));
  const errors = findErrors([lineAbove(block, budget), ...block.lines], budget);
  const printed = rowsOf(errors);
  const lines = (isOutput(block.lines) ? [] : block.lines).flatMap(
    (text, row) =>
      EMPTY.test(text.trim()) || printed.has(row + 1)
        ? []
        : readLine(block, row, budget)
  );
  const linesByCookedForm = groupBy(lines, (line) => line.cookedForm);

  return { block, path: pathOf(title), lines, linesByCookedForm, errors };
}

function readLine(block, row, budget) {
  const text = block.lines[row];

  // At worst, each character is a token.
  budget.spend(text.length / 2 + 5, "items");

  return {
    block,
    number: block.firstNumber + row,
    tokens: tokensOf(text),
    cookedForm: cookedFormOf(text),
  };
}

/** An error that was pasted as prose may go on in a block, by its indentation. */
function lineAbove({ code }, budget) {
  const above = isIndented(code) ? preOf(code).previousElementSibling : null;
  const text = above?.matches("p") ? above.textContent : "";

  budget.spend(text.length, "characters");
  return text.slice(text.lastIndexOf("\n") + 1);
}
