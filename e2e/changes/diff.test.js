// Holds our diff against jsdiff. That is why it is not in test/, which can
// import nothing from node_modules.
import { diffArrays } from "diff";
import { build } from "esbuild";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { picker } from "../../test/helpers/random.js";

const { outputFiles } = await build({
  stdin: {
    contents: `export * from "../budget.ts"; export * from "./diff.ts";`,
    resolveDir: "javascripts/discourse/lib/changes",
  },
  bundle: true,
  format: "esm",
  write: false,
});
const { Budget, diff, OverBudget } = await import(
  `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
);

/** Removes from `before` what is not matched, and adds what `after` has besides. */
function apply(matches, before, after) {
  const result = [];
  let read = 0;

  for (const match of matches) {
    assert.ok(match.before >= read && match.after >= result.length, "in order");
    result.push(
      ...after.slice(result.length, match.after),
      before[match.before]
    );
    read = match.before + 1;
  }
  return [...result, ...after.slice(result.length)];
}

function check(before, after) {
  const matches = diff(before, after, new Budget(Infinity));
  const theirEdits = diffArrays(before, after)
    .filter((part) => part.added || part.removed)
    .reduce((sum, part) => sum + part.count, 0);

  assert.deepEqual(apply(matches, before, after), after);
  assert.equal(
    before.length + after.length - 2 * matches.length,
    theirEdits,
    JSON.stringify({ before, after })
  );
}

test("every pair of short lists gets a right and shortest edit", () => {
  const lists = [[]];

  for (const list of lists) {
    if (list.length < 4) {
      lists.push([...list, "a"], [...list, "b"], [...list, "c"]);
    }
  }
  lists.forEach((before) => lists.forEach((after) => check(before, after)));
});

test("so do random lists with many repeats", () => {
  const pick = picker(7);
  const some = (items) =>
    Array.from({ length: pick([0, 1, 5, 20, 60]) }, () => pick(items));

  for (let round = 0; round < 2000; round++) {
    const items = [..."abcdefghijkl"].slice(0, pick([1, 2, 4, 12]));
    check(some(items), some(items));
  }
});

test("so does real source with lines removed, added and moved", () => {
  const pick = picker(11);
  const source = readFileSync("node_modules/postcss/lib/parser.js", "utf8");
  const before = source.split("\n");
  const indices = [...before.keys()];

  for (let round = 0; round < 200; round++) {
    const after = [...before];

    for (let edits = pick([1, 3, 20]); edits > 0; edits--) {
      const taken = after.splice(pick(indices), pick([0, 1, 2, 15]));
      after.splice(pick(indices), 0, ...pick([[], taken, ["new();"]]));
    }
    check(before, after);
  }
});

test("20,000 items in the opposite order stop at the budget", () => {
  const list = Array.from({ length: 20_000 }, (_, at) => `a${at}`);

  assert.throws(() => diff(list, list.toReversed(), new Budget()), OverBudget);
});
