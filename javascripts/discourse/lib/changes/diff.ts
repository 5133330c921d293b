import type { Budget } from "../budget.ts";

/** An item that both lists have, by its index in each. */
export interface Match {
  before: number;
  after: number;
}

/** A match, with those that lead up to it. */
interface Chain extends Match {
  previous?: Chain;
}

/** A way through both lists: how many items of each it has passed. */
interface Path {
  x: number;
  y: number;
  chain?: Chain;
}

/**
 * The longest run of items that both lists have in order, by Myers' algorithm.
 * Removing the other items of `before` and adding those of `after` is the
 * shortest edit.
 */
export function diff(
  before: string[],
  after: string[],
  budget: Budget
): Match[] {
  budget.spend(before.length + after.length, "items");

  // The search costs the square of the edits, and most edits are of items that
  // the other list lacks altogether. Those need no search.
  const xs = indicesOfShared(before, after);
  const ys = indicesOfShared(after, before);

  function follow(x: number, y: number, chain?: Chain): Path {
    budget.spend(1, "items");
    while (x < xs.length && before[xs[x]] === after[ys[y]]) {
      budget.spend(1, "items");
      chain = { before: xs[x++], after: ys[y++], previous: chain };
    }
    return { x, y, chain };
  }

  // The furthest path on each diagonal that one more edit can reach.
  const extend = (paths: Path[]): Path[] =>
    [...paths, undefined].map((byAdding, at) => {
      const byRemoving = paths[at - 1];

      return byAdding && (at === 0 || byAdding.x > byRemoving.x)
        ? follow(byAdding.x, byAdding.y + 1, byAdding.chain)
        : follow(byRemoving.x + 1, byRemoving.y, byRemoving.chain);
    });
  const isComplete = ({ x, y }: Path): boolean =>
    x >= xs.length && y >= ys.length;
  let paths = [follow(0, 0)];

  while (!paths.some(isComplete)) {
    paths = extend(paths);
  }

  const matches: Match[] = [];

  for (let at = paths.find(isComplete)?.chain; at; at = at.previous) {
    matches.push(at);
  }
  return matches.reverse();
}

function indicesOfShared(items: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...items.keys()].filter((index) => known.has(items[index]));
}
