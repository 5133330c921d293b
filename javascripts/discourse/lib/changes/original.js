import { payForReading, tellingLines } from "./listing";

export const MIN_LINES = 5;
export const MAX_LINES = 2_000;

/** More than this share of two blocks' lines must be the same. */
const MIN_LIKENESS = 0.5;

/** Blocks of one post are often alike because they are examples of one kind. */
const MIN_LIKENESS_IN_POST = 0.7;

/** Above any share: a later version may differ in indentation alone. */
const IDENTICAL = 2;

const DECLARATION = /\b(?:class|struct|interface|def|fn|func|function) +(\w+)/;

const summaries = new WeakMap();

export function hasComparableLength(lineCount) {
  return lineCount >= MIN_LINES && lineCount <= MAX_LINES;
}

/**
 * How well `earlier` would do as the original of `block`: the share of their
 * lines that both have, or 0 if they are no versions of one piece of code.
 */
export function likenessOf(block, earlier, budget) {
  budget.spend(Math.min(earlier.lines.length, MAX_LINES) + 1, "items");

  if (earlier.lines.length > MAX_LINES) {
    return 0;
  }

  const ours = summaryOf(block.lines, budget);
  const theirs = summaryOf(earlier.lines, budget);
  let shared = 0;

  for (const [text, count] of theirs.counts) {
    shared += Math.min(count, ours.counts.get(text) ?? 0);
  }

  const likeness = (2 * shared) / (ours.total + theirs.total);

  if (likeness === 1 && areIdentical(block.lines, earlier.lines)) {
    return IDENTICAL;
  }

  const isAlike =
    earlier.postNumber === block.postNumber
      ? likeness > MIN_LIKENESS_IN_POST && !areSiblings(ours, theirs)
      : likeness > MIN_LIKENESS;

  return isAlike ? likeness : 0;
}

/** Such as two classes that are built alike, each under its own name. */
function areSiblings(one, other) {
  return !!one.name && !!other.name && one.name !== other.name;
}

function areIdentical(lines, others) {
  return (
    lines.length === others.length &&
    lines.every((line, index) => line === others[index])
  );
}

function summaryOf(lines, budget) {
  let summary = summaries.get(lines);

  if (!summary) {
    payForReading(lines, budget);

    const telling = tellingLines(lines);
    const counts = new Map();
    const name = DECLARATION.exec(telling.join("\n"))?.[1];

    telling.forEach((text) => counts.set(text, (counts.get(text) ?? 0) + 1));
    summary = { counts, total: telling.length, name };
    summaries.set(lines, summary);
  }
  return summary;
}
