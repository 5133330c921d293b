// Where a person's words lead. In doubt, nowhere.
import { preOf } from "../blocks/elements.ts";
import { readFenceOptions } from "../fences/options.ts";
import { covers } from "../line-range.ts";
import { findNumbers, soleItem, type SourceLines } from "../references/find.ts";
import type { SourceBlock } from "../references/source-blocks.ts";
import { isDistinctive, tokensOf } from "./code-text.ts";
import { linesRepeatedBy, proofOf } from "./error-targets.ts";
import type { ErrorPlace } from "./errors.ts";
import {
  errorsIn,
  type SourceLine,
  sourceLinesIn,
  targetOf,
} from "./source-lines.ts";
import type { Words } from "./words.ts";

/** A name alone may stand on one line and still be meant for another. */
const NAME = /^[\w.:$]+(?:\(\))?$/;

/** `errors` are those of the words' own post. */
export function findWordsTarget(
  words: Words,
  blocks: SourceBlock[],
  errors: ErrorPlace[]
): SourceLines | undefined {
  const { from, to, file, quotes } = words;
  const named = blocks.filter(
    (block) =>
      sourceLinesIn([block]).length > 0 && (!file || isTitled(block, file))
  );
  const lines = sourceLinesIn(named);

  if (quotes.length > 0) {
    return findByQuotes(words, lines);
  }

  const numbered = findNumbers(named, { from, to });
  const error = [...errors, ...errorsIn(blocks)].find(
    ({ number }) => number === from && from === to
  );

  // The number may be taken from that error, so the two must not disagree.
  if (error) {
    const proof = proofOf(error);
    const line =
      proof && soleItem(linesRepeatedBy(proof, lines, { cooked: true }));
    return line && (!numbered || isAmong(line, numbered))
      ? targetOf(line)
      : undefined;
  }

  const first = numbered && lines.find((line) => isAmong(line, numbered));

  // Code is sometimes pasted with the numbers that it had in an editor.
  const pastedNumber = first?.tokens.match(/^ (\d+) /)?.[1];

  return first && Number(pastedNumber ?? first.number) === first.number
    ? numbered
    : undefined;
}

function findByQuotes(
  words: Words,
  lines: SourceLine[]
): SourceLines | undefined {
  const { from, to, quotes, ownsQuotes } = words;

  // `run()` stands for any call of it.
  const wanted = quotes.map((quote) => tokensOf(quote.replace(/\(\)$/, "")));
  const holders = lines.filter(({ tokens }) =>
    wanted.some((quote) => tokens.includes(quote))
  );
  const atNumber = holders.filter(({ number }) => covers(words, number));

  if (atNumber.length > 0) {
    return findNumbers([...new Set(atNumber.map(({ block }) => block))], {
      from,
      to,
    });
  }

  const holder = soleItem(holders);
  const isProven = quotes.some(
    (quote, index) =>
      holder?.tokens.includes(wanted[index]) &&
      isDistinctive(quote) &&
      !NAME.test(quote)
  );

  return holder && isProven && ownsQuotes ? targetOf(holder) : undefined;
}

function isAmong(line: SourceLine, lines: SourceLines): boolean {
  return line.block === lines.block && covers(lines, line.number);
}

/** Either of the two may leave out folders. */
function isTitled(block: SourceBlock, file: string): boolean {
  const { title = "" } = readFenceOptions(preOf(block.code));
  const [a, b] = [title, file].map(
    (path) => `/${path.replaceAll("\\", "/").toLowerCase()}`
  );

  return a.endsWith(b) || b.endsWith(a);
}
