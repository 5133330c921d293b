/**
 * The longest run of items that both lists have in order, by Myers' algorithm.
 * Removing the other items of `before` and adding those of `after` is the
 * shortest edit. Gives nothing if the budget runs out.
 */
export function diff(before, after, budget) {
  function follow(from, diagonal, previous) {
    let to = from;

    while (to < before.length && before[to] === after[to - diagonal]) {
      to++;
    }
    budget.spend(to - from + 1);

    const end = { before: to, after: to - diagonal };
    return { end, matches: to - from, previous };
  }

  const isComplete = ({ end }) =>
    end.before >= before.length && end.after >= after.length;

  // The furthest path on each diagonal that so many edits can reach.
  let paths = [follow(0, 0)];

  for (let edits = 1; !budget.exhausted; edits++) {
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
