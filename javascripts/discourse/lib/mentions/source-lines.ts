// The lines that a mention may lead to.
import { preOf } from "../blocks/elements.ts";
import { isOutput } from "../blocks/output.ts";
import type { SourceLines } from "../references/find.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import { cookedFormOf, tokensOf } from "./code-text.ts";
import { type ErrorPlace, findErrors, rowsOf } from "./errors.ts";
import { isIndented } from "./prose.ts";

export interface SourceLine {
  block: SourceBlock;
  number: number;
  tokens: string;
  cookedForm: string;
}

interface Reading {
  /** Without blank lines and those of errors. A log has none. */
  lines: SourceLine[];
  errors: ErrorPlace[];
}

const readings = new WeakMap<SourceBlock, Reading>();

export function sourceLinesIn(blocks: SourceBlock[]): SourceLine[] {
  return blocks.flatMap((block) => read(block).lines);
}

export function errorsIn(blocks: SourceBlock[]): ErrorPlace[] {
  return blocks.flatMap((block) => read(block).errors);
}

export function targetOf({ block, number }: SourceLine): SourceLines {
  return { block, from: number, to: number };
}

function read(block: SourceBlock): Reading {
  const reading = readings.get(block) ?? readAnew(block);

  readings.set(block, reading);
  return reading;
}

function readAnew(block: SourceBlock): Reading {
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
