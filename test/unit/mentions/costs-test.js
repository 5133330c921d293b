import { module, test } from "qunit";
import { Budget } from "../../../discourse/lib/budget";
import {
  describe,
  mentionsInLast,
  paragraph,
  resolveLast,
} from "../../helpers/mentions";
import { fenced } from "../../helpers/references";

/** Counts what is paid for, by kind, and whether anything was refused. */
class CountingBudget extends Budget {
  paid = { characters: 0, items: 0, patterns: 0, elements: 0 };
  ranOut = false;

  spend(count, kind) {
    try {
      super.spend(count, kind);
      this.paid[kind] += count;
    } catch (error) {
      this.ranOut = true;
      throw error;
    }
  }
}

async function costOf(topic, units) {
  const budget = new CountingBudget(units);
  const links = (await resolveLast(topic, { budget })).map(describe);

  return { ...budget, links };
}

function times(count, write) {
  return Array.from({ length: count }, (_, index) => write(index + 1));
}

const statement = (number) => `value_${number} = read(${number})`;
const program = (length) => fenced(times(length, statement).join("\n"));

const traceback = (number) =>
  `File "a.py", line ${number}, in f\n  ${statement(number)}`;
const log = (length) => fenced(times(length, traceback).join("\n"));

module("Code Lines | mentions | costs", function () {
  test("a budget that runs out takes links away, and adds none", async function (assert) {
    // The rival of each of these comes last, where a search may not reach.
    const inDoubt =
      paragraph(`See line 3.\nSet <code>${statement(1)}</code> on line 90.`) +
      fenced(`File "a.py", line 90, in f\n  ${statement(2)}`);
    const topic = [
      program(20) + fenced(`${statement(1)} # again\n${statement(2)}\nstop()`),
      paragraph("See line 12.\nAnd line 14.") +
        inDoubt +
        fenced(`${traceback(7)}\n${traceback(8)}`),
    ];

    const all = [
      "line 12 → 1/1:12",
      "line 14 → 1/1:14",
      "line 7 → 1/1:7",
      "line 8 → 1/1:8",
    ];

    const counts = new Set();

    for (let units = 0, ranOut = true; ranOut; units += 2000) {
      const cost = await costOf(topic, units);

      assert.deepEqual(cost.links, all.slice(0, cost.links.length));
      counts.add(cost.links.length);
      ranOut = cost.ranOut;
    }
    assert.deepEqual([...counts], [0, 1, 2, 3, 4]);
  });

  test("a post has no limit but its budget", async function (assert) {
    const few = await costOf([program(300), log(300)]);
    const many = await costOf([program(3000), log(3000)]);

    assert.false(few.ranOut);
    assert.strictEqual(few.links.length, 300);
    assert.true(many.ranOut);
    assert.true(many.links.length < 1000, `${many.links.length} links`);
  });

  test("twice the errors, against twice the lines, cost twice as much", async function (assert) {
    const [once, twice] = await Promise.all(
      [200, 400].map((length) => costOf([program(length), log(length)]))
    );

    for (const [kind, paid] of Object.entries(once.paid)) {
      assert.true(twice.paid[kind] < paid * 2.1, kind);
    }
  });

  test("each search pays for every line and block that it passes", async function (assert) {
    const lines = fenced("x\n".repeat(2000));
    const blocks = fenced("x").repeat(200);

    for (const [source, size, reply] of [
      [lines, 2000 * 2, paragraph("“a=” “b=” line 1")],
      [lines, 2000, paragraph("See line 1 now.")],
      [lines, 2000, fenced("LINE 1: ...xxxxxxxxy...\n^")],
      [blocks, 200, paragraph("See line 1 now.")],
      [blocks, 200, log(1)],
    ]) {
      const one = await costOf([source, reply]);
      const two = await costOf([source, reply + reply]);

      assert.true(two.paid.items - one.paid.items >= size, reply);
    }
  });

  test("a long line pays more for its patterns, by its square", async function (assert) {
    for (const write of [
      (count) => paragraph(`${"a.".repeat(count)} line 1`),
      (count) => fenced(`${"a/".repeat(count)}a:1 a\nb`),
    ]) {
      const [none, short, long] = await Promise.all(
        [0, 50, 100].map(
          async (count) => (await costOf([write(count)])).paid.patterns
        )
      );

      assert.true(long - none > 3 * (short - none), write(3));
      assert.true(short > none, write(3));
    }
  });

  test("an error in a block that is left alone is not looked up", async function (assert) {
    const nested = `${"<pre><code>".repeat(150)}${traceback(2)}`;
    const { links, paid } = await costOf([program(3), nested]);

    assert.deepEqual(links, []);
    assert.strictEqual(paid.elements, 0);
  });

  test("inline code is code, whatever classes a member gives it", async function (assert) {
    for (const name of ["math", "poll", "footnotes", "spoiler"]) {
      const code = `<code class="lang-x ${name}">stop()</code>`;

      assert.deepEqual(
        await mentionsInLast(program(3), paragraph(`${code} on line 2`)),
        [],
        name
      );
    }
  });
});
