// Which is meant, when several blocks have the lines that words name.

import { likenessOf } from "../references/likeness";

/** A copy with less than this share of the lines is an excerpt, and replaces nothing. */
const MIN_SHARE = 0.75;

/**
 * The latest of `rivals`, which are in the topic's order, if each of the others
 * has the same text or has been replaced.
 */
export function chooseAmong(rivals, budget) {
  const latest = rivals.at(-1);
  const text = latest && textAt(latest, budget);

  const isSettled = rivals
    .slice(0, -1)
    .every(
      (rival, index) =>
        (rival.block !== latest?.block && textAt(rival, budget) === text) ||
        isReplaced(rival.block, rivals.slice(index + 1), budget)
    );

  return isSettled ? latest : undefined;
}

/** Whether its own author has posted one of `later` as a new version of it. */
function isReplaced(block, later, budget) {
  budget.spend(later.length, "items");

  return later.some(
    ({ block: copy }) =>
      copy.post.username === block.post.username &&
      copy.post.post_number > block.post.post_number &&
      copy.lines.length >= block.lines.length * MIN_SHARE &&
      likenessOf(copy, block, budget) > 0
  );
}

function textAt({ block, from, to }, budget) {
  const lines = block.lines.slice(
    from - block.firstNumber,
    to - block.firstNumber + 1
  );

  budget.spend(lines.length, "items");
  lines.forEach((line) => budget.spend(line.length, "characters"));
  return lines.join("\n");
}
