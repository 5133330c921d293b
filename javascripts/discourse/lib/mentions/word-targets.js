// Where a person's words lead. In doubt, nowhere.
import { preOf } from "../blocks/elements";
import { readFenceOptions } from "../fences/options";
import { covers } from "../line-range";
import { findNumbers, soleItem } from "../references/find";

import { isDistinctive, tokensOf } from "./code-text";
import { linesRepeatedBy, proofOf } from "./error-targets";

import { errorsIn, sourceLinesIn, targetOf } from "./source-lines";

/** A name alone may stand on one line and still be meant for another. */
const NAME = /^[\w.:$]+(?:\(\))?$/;

/** `errors` are those of the words' own post. */
export function findWordsTarget(words, blocks, errors) {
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

function findByQuotes(words, lines) {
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

function isAmong(line, lines) {
  return line.block === lines.block && covers(lines, line.number);
}

/** Either of the two may leave out folders. */
function isTitled(block, file) {
  const { title = "" } = readFenceOptions(preOf(block.code));
  const [a, b] = [title, file].map(
    (path) => `/${path.replaceAll("\\", "/").toLowerCase()}`
  );

  return a.endsWith(b) || b.endsWith(a);
}
