/**
 * The longest run of items that both lists have in order, by Myers' algorithm.
 * Removing the other items of `before` and adding those of `after` is the
 * shortest edit.
 */
export function diff(before, after, budget) {
  budget.spend(before.length + after.length, "items");

  // The search costs the square of the edits, and most edits are of items that
  // the other list lacks altogether. Those need no search.
  const xs = indicesOfShared(before, after);
  const ys = indicesOfShared(after, before);

  function follow(x, y, chain) {
    budget.spend(1, "items");
    while (x < xs.length && before[xs[x]] === after[ys[y]]) {
      budget.spend(1, "items");
      chain = { before: xs[x++], after: ys[y++], previous: chain };
    }
    return { x, y, chain };
  }

  // The furthest path on each diagonal that one more edit can reach.
  const extend = (paths) =>
    [...paths, undefined].map((byAdding, at) => {
      const byRemoving = paths[at - 1];

      return byAdding && (at === 0 || byAdding.x > byRemoving.x)
        ? follow(byAdding.x, byAdding.y + 1, byAdding.chain)
        : follow(byRemoving.x + 1, byRemoving.y, byRemoving.chain);
    });
  const isComplete = ({ x, y }) => x >= xs.length && y >= ys.length;
  let paths = [follow(0, 0)];

  while (!paths.some(isComplete)) {
    paths = extend(paths);
  }

  const matches = [];

  for (let at = paths.find(isComplete)?.chain; at; at = at.previous) {
    matches.push(at);
  }
  return matches.reverse();
}

function indicesOfShared(items, others) {
  const known = new Set(others);
  return [...items.keys()].filter((index) => known.has(items[index]));
}
