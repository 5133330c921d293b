import { remembered } from "../collections";
import { spendOnPass } from "./source-blocks";

const MIN_LINES = 5;
export const MAX_LINES = 2_000;

/** More than this share of two blocks' lines must be the same. */
const MIN_LIKENESS = 0.5;

/** Blocks of one post are often alike because they are examples of one kind. */
const MIN_LIKENESS_IN_POST = 0.7;

/** Above any share: a later version may differ in indentation alone. */
const IDENTICAL = 2;

/** Lines with none, such as blank ones and lone brackets, are in any code. */
const TELLING = /[\p{L}\p{N}]/u;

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

  const [ours, theirs] = [block, earlier].map((each) =>
    remembered(summaries, each, () => summarize(each, budget))
  );
  let shared = 0;

  for (const [text, count] of theirs.counts) {
    shared += Math.min(count, ours.counts.get(text) ?? 0);
  }

  const likeness = (2 * shared) / (ours.total + theirs.total);

  if (likeness === 1 && areIdentical(block.lines, earlier.lines)) {
    return IDENTICAL;
  }

  const isAlike =
    earlier.post.id === block.post.id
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

function summarize(block, budget) {
  spendOnPass([block], budget);

  const telling = block.lines
    .filter((line) => TELLING.test(line))
    .map((line) => line.trim());
  const counts = new Map();
  const name = DECLARATION.exec(telling.join("\n"))?.[1];

  telling.forEach((text) => counts.set(text, (counts.get(text) ?? 0) + 1));
  return { counts, total: telling.length, name };
}
