// The lines that a mention may lead to.
import { preOf } from "../blocks/elements";
import { isOutput } from "../blocks/output";

import { readFenceOptions } from "../fences/options";

import { cookedFormOf, pathOf, tokensOf } from "./code-text";
import { payForPatterns } from "./costs";
import { findErrors, rowsOf } from "./errors";
import { isIndented } from "./prose";

/** `isOutput` reads no more of a block than this. */
const SAMPLE_LINES = 200;
const SAMPLE_COLUMNS = 240;

const sources = new WeakMap();

/** The first post to ask for a block pays for reading it. */
export function readSources(blocks, budget) {
  budget.spend(blocks.length, "items");

  return blocks.map((block) => {
    const source = sources.get(block) ?? readSource(block, budget);

    sources.set(block, source);
    return source;
  });
}

/** The lines of `among` whose tokens, or cooked form, have `part` in them. */
export function linesHolding(part, form, among, budget) {
  return among.flatMap(({ lines }) => {
    budget.spend(1 + lines.length, "items");

    return lines.filter((line) => {
      budget.spend(line[form].length, "characters");
      return line[form].includes(part);
    });
  });
}

export function targetOf({ block, number }) {
  return { block, from: number, to: number };
}

function readSource(block, budget) {
  budget.spend(1, "elements");
  block.lines
    .slice(0, SAMPLE_LINES)
    .forEach((text) => payForPatterns(text.slice(0, SAMPLE_COLUMNS), budget));

  const { title = "" } = readFenceOptions(preOf(block.code));
  const errors = findErrors([lineAbove(block, budget), ...block.lines], budget);
  const printed = rowsOf(errors);
  const lines = [];
  const linesByCookedForm = new Map();

  for (const [row, text] of isOutput(block.lines)
    ? []
    : block.lines.entries()) {
    if (text.trim() && !printed.has(row + 1)) {
      const line = readLine(block, row, budget);
      const alike = linesByCookedForm.get(line.cookedForm) ?? [];

      lines.push(line);
      alike.push(line);
      linesByCookedForm.set(line.cookedForm, alike);
    }
  }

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
