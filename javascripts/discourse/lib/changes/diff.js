/**
 * The longest run of items that both lists have in order. Removing the other
 * items of `before` and adding those of `after` is the shortest edit.
 */
export function diff(before, after, budget) {
  budget.spend(before.length + after.length, "items");

  // The search costs the square of the edits, and most edits are of items that
  // the other list lacks altogether. Those need no search.
  const old = indicesOfShared(before, after);
  const current = indicesOfShared(after, before);

  return myers(
    old.map((index) => before[index]),
    current.map((index) => after[index]),
    budget
  ).map((match) => ({
    before: old[match.before],
    after: current[match.after],
  }));
}

function indicesOfShared(items, others) {
  const known = new Set(others);
  return [...items.keys()].filter((index) => known.has(items[index]));
}

/** Myers, "An O(ND) Difference Algorithm and Its Variations", 1986. */
function myers(before, after, budget) {
  function follow(from, diagonal, previous) {
    let to = from;

    budget.spend(1, "items");
    while (to < before.length && before[to] === after[to - diagonal]) {
      budget.spend(1, "items");
      to++;
    }

    const end = { before: to, after: to - diagonal };
    return { end, matches: to - from, previous };
  }

  const isComplete = ({ end }) =>
    end.before >= before.length && end.after >= after.length;

  // The furthest path on each diagonal that so many edits can reach.
  let paths = [follow(0, 0)];

  for (let edits = 1; ; edits++) {
    const complete = paths.find(isComplete);
    if (complete) {
      return matchesOf(complete);
    }

    const shorter = paths;
    paths = [];

    for (let removals = 0; removals <= edits; removals++) {
      const diagonal = 2 * removals - edits;
      const byRemoving = shorter[removals - 1];
      const byAdding = shorter[removals];
      const adds =
        removals === 0 ||
        (removals < edits && byAdding.end.before > byRemoving.end.before);

      paths.push(
        adds
          ? follow(byAdding.end.before, diagonal, byAdding)
          : follow(byRemoving.end.before + 1, diagonal, byRemoving)
      );
    }
  }
}

function matchesOf(last) {
  const matches = [];

  for (let path = last; path; path = path.previous) {
    for (let back = 1; back <= path.matches; back++) {
      matches.push({
        before: path.end.before - back,
        after: path.end.after - back,
      });
    }
  }
  return matches.reverse();
}
