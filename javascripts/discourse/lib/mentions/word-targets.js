// Where a person's words lead. In doubt, nowhere.

import { covers } from "../line-range";
import { findNumbers, soleItem } from "../references/find";
import { isDistinctive, pathOf, tokensOf } from "./code-text";
import { select } from "./costs";
import { linesRepeatedBy, proofOf } from "./error-targets";

import { linesHolding, targetOf } from "./source-lines";

/** A name alone may stand on one line and still be meant for another. */
const NAME = /^[\w.:$]+(?:\(\))?$/;

/** `errors` are those that stand beside the words or the code. */
export function findWordsTarget(words, sources, errors, budget) {
  const { from, to, file, quotes } = words;
  const path = file && pathOf(file);

  // Either of the two may leave out folders.
  const named = select(
    sources,
    budget,
    (source) =>
      source.lines.length > 0 &&
      (!path || source.path.endsWith(path) || path.endsWith(source.path))
  );

  if (quotes.length > 0) {
    return findByQuotes(words, named, budget);
  }

  const numbered = findNumbers(
    named.map(({ block }) => block),
    { from, to }
  );
  const [error] = select(
    errors,
    budget,
    ({ number }) => number === from && from === to
  );

  // The number may be taken from that error, so the two must not disagree.
  if (error) {
    const proof = proofOf(error);
    const line =
      proof &&
      soleItem(linesRepeatedBy(proof, named, { cooked: true }, budget));
    return line && (!numbered || isAmong(line, numbered))
      ? targetOf(line)
      : undefined;
  }

  const source = named.find(({ block }) => block === numbered?.block);
  const [first] = select(source?.lines ?? [], budget, ({ number }) =>
    covers(words, number)
  );

  // Code is sometimes pasted with the numbers that it had in an editor.
  const pastedNumber = first?.tokens.match(/^ (\d+) /)?.[1];

  return first && Number(pastedNumber ?? first.number) === first.number
    ? numbered
    : undefined;
}

function findByQuotes(words, sources, budget) {
  const { from, to, quotes, ownsQuotes } = words;

  // `run()` stands for any call of it.
  const wanted = quotes.map((quote) => tokensOf(quote.replace(/\(\)$/, "")));
  const holders = [
    ...new Set(
      wanted.flatMap((quote) => linesHolding(quote, "tokens", sources, budget))
    ),
  ];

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
