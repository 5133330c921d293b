// The lines that a mention may lead to.
import { preOf } from "../blocks/elements";
import { isOutput } from "../blocks/output";

import { cookedFormOf, tokensOf } from "./code-text";
import { findErrors, rowsOf } from "./errors";
import { isIndented } from "./prose";

const readings = new WeakMap();

export function sourceLinesIn(blocks) {
  return blocks.flatMap((block) => read(block).lines);
}

export function errorsIn(blocks) {
  return blocks.flatMap((block) => read(block).errors);
}

export function targetOf({ block, number }) {
  return { block, from: number, to: number };
}

function read(block) {
  const reading = readings.get(block) ?? readAnew(block);

  readings.set(block, reading);
  return reading;
}

function readAnew(block) {
  // An error that was pasted as prose may go on in a block, by its indentation.
  const above = isIndented(block.code)
    ? preOf(block.code).previousElementSibling
    : null;
  const errors = findErrors([
    above?.textContent.split("\n").pop() ?? "",
    ...block.lines,
  ]);
  const printed = rowsOf(errors);
  const source = isOutput(block.lines) ? [] : block.lines;

  const lines = source.flatMap((text, row) =>
    text.trim() && !printed.has(row + 1)
      ? {
          block,
          number: block.firstNumber + row,
          tokens: tokensOf(text),
          cookedForm: cookedFormOf(text),
        }
      : []
  );

  return { lines, errors };
}
