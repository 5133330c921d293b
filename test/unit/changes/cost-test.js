import { module, test } from "qunit";
import { Budget, OverBudget } from "../../../discourse/lib/budget";
import { changedWords } from "../../../discourse/lib/changes/changed-words";
import { compare } from "../../../discourse/lib/changes/compare";
import {
  calls,
  edited,
  originalsOfLast,
  postOf,
  revisionsInLast,
} from "../../helpers/changes";

/** Never runs out, and counts what it pays for. */
class CountingBudget extends Budget {
  counts = { characters: 0, items: 0, patterns: 0, elements: 0 };

  spend(count, kind) {
    this.counts[kind] += count;
  }
}

async function countsOf(work) {
  const budget = new CountingBudget();

  await work(budget);
  return budget.counts;
}

const comparing = (before, after) => (budget) =>
  compare(before, after, null, budget);

const emphasising = (removed, added) => (budget) =>
  changedWords({ removed, added }, budget);

module("Code Lines | changes | cost", function () {
  test.each(
    "twice the text costs twice as much",
    {
      "every third line changed": (size) =>
        comparing(
          calls("a", size),
          calls("a", size).map((line, at) => (at % 3 ? line : `b${line}`))
        ),
      "a new end": (size) => comparing(["a(0);"], calls("a", size)),
      "the words of new lines": (size) => emphasising([], calls("a", size)),
      "lines spaced anew": (size) =>
        emphasising(Array(size).fill("1,1"), Array(size).fill("1, 1")),
      "a longer thread": (size) => (budget) =>
        revisionsInLast(
          calls("a", size / 10).map((name) => postOf(calls(name, 9))),
          { budget }
        ),
    },
    async (assert, workOf) => {
      const once = await countsOf(workOf(1000));
      const twice = await countsOf(workOf(2000));

      assert.true(once.items >= 1000, "it is paid for");
      for (const kind of Object.keys(once)) {
        assert.true(twice[kind] <= once[kind] * 2.2, kind);
      }
    }
  );

  test.each(
    "what would cost more stops at the budget",
    {
      "lines in the opposite order": comparing(
        calls("a", 2000),
        calls("a", 2000).reverse()
      ),
      "an excerpt that nearly stands everywhere": comparing(
        Array(2000).fill("x"),
        [...Array(1000).fill("x"), "y"]
      ),
      "words in another order": emphasising(
        ["a,".repeat(4000) + "b;".repeat(4000)],
        ["b;".repeat(4000) + "a,".repeat(4000)]
      ),
      "a line with 9,000 new spaces to emphasise": emphasising(
        ["1,".repeat(9000)],
        ["1, ".repeat(9000)]
      ),
      "the longest line of signs": emphasising(
        [",".repeat(149_000)],
        [",".repeat(149_001)]
      ),
    },
    (assert, work) => assert.throws(() => work(new Budget()), OverBudget)
  );

  test("a long line is paid for by its length, each time it is compared", async function (assert) {
    const five = calls("a", 5);
    const original = postOf([`${"\t".repeat(30_000)}b();`, ...five]);
    const fixes = calls("c", 10).map((line) => ["b();", ...five, line]);
    const { characters } = await countsOf((budget) =>
      revisionsInLast([original, postOf(fixes[0])], { budget })
    );
    const all = await countsOf((budget) =>
      revisionsInLast([original, postOf(...fixes)], { budget })
    );

    assert.true(all.characters - characters >= 9 * 30_000);
  });

  test("each stretch that is to be drawn is paid for", async function (assert) {
    const one = await countsOf(emphasising(["f(a,b,c)"], ["f(a, b,c)"]));
    const two = await countsOf(emphasising(["f(a,b,c)"], ["f(a, b, c)"]));

    assert.true(one.elements > 0);
    assert.strictEqual(two.elements, 2 * one.elements);
  });

  test("changes are dropped once a closer original is known, though it is too dear", async function (assert) {
    const lines = calls("a", 2000);
    const first = postOf(edited(lines, 9, 1, "b();"));
    const reversed = postOf([...lines].reverse());

    assert.deepEqual(await originalsOfLast([first, postOf(lines)]), ["1/1"]);
    assert.deepEqual(
      await originalsOfLast([first, reversed, postOf(lines)]),
      []
    );
  });
});
