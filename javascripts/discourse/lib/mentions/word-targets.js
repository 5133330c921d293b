// Where a person's words lead. In doubt, nowhere.

import { soleItem } from "../collections";
import { covers } from "../line-range";
import { findNumbers } from "../references/find";
import { isDistinctive, pathOf, tokensOf } from "./code-text";
import { select } from "./costs";
import { linesRepeatedBy } from "./error-targets";

import { chooseAmong } from "./rivals";

import { linesHolding, targetOf } from "./source-lines";

/** A name alone may stand on one line and still be meant for another. */
const NAME = /^[\w.:$]+(?:\(\))?$/;

/**
 * `sources` are in the topic's order. `errors` are those that stand in them or
 * beside the words.
 */
export function findWordsTarget(words, sources, errors, budget) {
  const { from, to, file, quotes, capitals } = words;
  const path = file && pathOf(file);

  // Either of the two may leave out folders.
  const named = select(
    sources,
    budget,
    (source) =>
      source.lines.length > 0 &&
      (!path || source.path.endsWith(path) || path.endsWith(source.path))
  );
  const holders = linesQuoted([...quotes, ...capitals], named, budget);

  if (holders.length > 0) {
    return findByQuotes(words, holders, named, budget);
  }

  const rivals = withNumbers(named, words);
  const printed = select(
    errors,
    budget,
    ({ number }) => number === from && from === to
  );

  return printed.length > 0 && quotes.length === 0
    ? findByErrors(printed, rivals, named, budget)
    : findByNumber(words, rivals, named, budget);
}

function findByQuotes(words, holders, sources, budget) {
  const atNumber = holders.filter(({ number }) => covers(words, number));

  if (atNumber.length > 0) {
    return chooseAmong(withNumbers(atNumber, words), budget);
  }

  const proofs = words.quotes.filter(
    (quote) => isDistinctive(quote) && !NAME.test(quote)
  );

  return words.ownsQuotes &&
    linesQuoted(proofs, sources, budget).length === holders.length
    ? chooseAmong(holders.map(targetOf), budget)
    : undefined;
}

/** The words may take their number from an error, and then mean what it means. */
function findByErrors(errors, rivals, sources, budget) {
  const [{ number }] = errors;
  const proof = soleItem([...new Set(errors.map((error) => error.proof))]);
  const repeated = proof
    ? linesRepeatedBy({ number, proof, cooked: true }, sources, budget)
    : [];
  const target = chooseAmong(repeated.map(targetOf), budget);
  const numbered = chooseAmong(rivals, budget);

  if (numbered) {
    return numbered.block === target?.block && target.from === number
      ? target
      : undefined;
  }

  // Code that was posted later may have that number too, and be meant.
  const latest = rivals.at(-1)?.block.post.post_number ?? 0;
  return target && target.block.post.post_number >= latest ? target : undefined;
}

function findByNumber(words, rivals, sources, budget) {
  const target = chooseAmong(rivals, budget);
  const source = sources.find(({ block }) => block === target?.block);
  const [first] = select(source?.lines ?? [], budget, ({ number }) =>
    covers(words, number)
  );

  // Code is sometimes pasted with its numbers, as in `12  total = 0`. Only such a
  // number is proof enough when the words quote something that no line has.
  const pasted = first?.tokens.match(/^ (\d+) /)?.[1];
  const fits = pasted
    ? Number(pasted) === first.number
    : words.quotes.length === 0;

  return first && fits ? target : undefined;
}

/** The lines that hold any of the quotes. `run()` stands for any call of it. */
function linesQuoted(quotes, sources, budget) {
  const wanted = quotes.map((quote) => tokensOf(quote.replace(/\(\)$/, "")));
  const holders = sources.flatMap(({ lines }) =>
    wanted.flatMap((quote) => linesHolding(quote, "tokens", lines, budget))
  );

  return [...new Set(holders)];
}

/** The range, in each of these blocks that shows all of its numbers. */
function withNumbers(among, range) {
  const blocks = new Set(among.map(({ block }) => block));
  return [...blocks].flatMap((block) => findNumbers([block], range) ?? []);
}
