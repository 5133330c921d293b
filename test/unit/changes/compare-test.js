import { module, test } from "qunit";
import { Budget, OverBudget } from "../../../discourse/lib/budget";
import { compare } from "../../../discourse/lib/changes/compare";
import { BRACES, edited, SCRIPT } from "../../helpers/changes";
import { picker } from "../../helpers/random";

const CONFIG = `services:
  web:
    image: nginx
    ports:
      - "80:80"
    restart: always`.split("\n");

/** Each change as its index, and how many lines it removes and adds. */
function changes(before, after, language) {
  return compare(before, after, language, new Budget()).map(
    ({ index, removed, added }) => [index, removed.length, added.length]
  );
}

const shifted = (lines) => lines.map((line) => `    ${line}`);
const reindented = (lines, from, to) =>
  lines.map((line) => line.replace(/^ +/, (all) => all.replaceAll(from, to)));

module("Code Lines | changes | comparing", function () {
  test("a change holds the lines as they were written", function (assert) {
    const fix = '            name = row["name"].strip()';

    assert.deepEqual(
      compare(SCRIPT, edited(SCRIPT, 6, 1, fix), null, new Budget()),
      [{ index: 6, originalIndex: 6, removed: [SCRIPT[6]], added: [fix] }]
    );
  });

  test.each(
    "what counts as a change",
    {
      "a new line": [edited(SCRIPT, 3, 0, "    check(path)"), [[3, 0, 1]]],
      "a removed line": [edited(SCRIPT, 6, 1), [[6, 1, 0]]],
      "a new first line": [["import os", ...SCRIPT], [[0, 0, 1]]],
      "a new end, with its blank line": [
        [...SCRIPT, "", "exit()"],
        [[11, 0, 2]],
      ],

      "a changed last line": [edited(SCRIPT, 10, 1, "main()"), [[10, 1, 1]]],
      "spaces within a line": [
        edited(SCRIPT, 3, 1, "    sums={}"),
        [[3, 1, 1]],
      ],

      "a copy": [SCRIPT, []],
      "spaces at line ends": [SCRIPT.map((line) => `${line}  `), []],
      "double spacing": [SCRIPT.flatMap((line) => [line, ""]), []],
      "no blank lines": [SCRIPT.filter(Boolean), []],
      "an excerpt with a fix": [
        edited(SCRIPT, 6, 1, "            name = row[0]").slice(3, 9),
        [[3, 1, 1]],
      ],
    },
    (assert, [after, expected]) =>
      assert.deepEqual(changes(SCRIPT, after), expected)
  );

  test("no excerpt has a change, unless it lacks just a line or two at one end", function (assert) {
    const pick = picker(5);
    const repetitive = Array.from({ length: 20 }, () =>
      Array.from({ length: 12 }, () => pick(["}", "}", "a();", "b();", ""]))
    );

    for (const lines of [SCRIPT, BRACES, ...repetitive]) {
      const whole = lines.filter(Boolean);
      const isNearlyWhole = (excerpt) =>
        excerpt.length >= whole.length - 2 &&
        [0, whole.length - excerpt.length].some((from) =>
          excerpt.every((line, at) => line === whole[from + at])
        );
      const marked = lines.flatMap((_, from) =>
        lines
          .map((__, to) => lines.slice(from, to + 1))
          .filter((excerpt) => !isNearlyWhole(excerpt.filter(Boolean)))
          .filter((excerpt) => changes(lines, excerpt).length > 0)
      );

      assert.deepEqual(marked, []);
    }
  });

  test.each(
    "indenting the whole anew is no change",
    {
      "further in": [SCRIPT, shifted(SCRIPT)],
      "further out": [shifted(SCRIPT), SCRIPT],
      "all but the first line": [
        SCRIPT,
        [SCRIPT[0], ...shifted(SCRIPT.slice(1))],
      ],

      "four spaces to two": [SCRIPT, reindented(SCRIPT, "    ", "  ")],
      "four spaces to three": [SCRIPT, reindented(SCRIPT, "    ", "   ")],
      "two spaces to four": [CONFIG, reindented(CONFIG, "  ", "    ")],
      "four spaces to two, but for one part": [
        [...SCRIPT, "if done:", "    exit()"],
        [...reindented(SCRIPT, "    ", "  "), "if done:", "    exit()"],
      ],

      "spaces to tabs": [SCRIPT, reindented(SCRIPT, "    ", "\t")],
      "after a paste lost it": [SCRIPT.map((line) => line.trim()), SCRIPT],
    },
    (assert, [before, after]) => assert.deepEqual(changes(before, after), [])
  );

  test.each(
    "one line's indentation is a change in Python and YAML",
    {
      named: [SCRIPT, 8, "        return sums", "python"],
      unnamed: [SCRIPT, 8, "        return sums"],
      "the only line of its depth": [CONFIG, 4, '    - "80:80"', "yml"],
      "further out": [SCRIPT, 8, "return sums"],
      "by one space": [CONFIG, 5, "     restart: always"],
    },
    (assert, [before, index, line, language]) => {
      const after = edited(before, index, 1, line);
      const expected = [[index, 1, 1]];

      assert.deepEqual(changes(before, after, language), expected);
      assert.deepEqual(changes(before, shifted(after), language), expected);
    }
  );

  test("it is none where braces give the structure", function (assert) {
    const after = edited(BRACES, 7, 1, "return sum;");

    assert.deepEqual(changes(BRACES, after, "js"), []);
    assert.deepEqual(changes(BRACES, after), []);
  });

  test("the changes turn the old lines into the new", function (assert) {
    const pick = picker(23);
    const some = () => [
      "first();",
      ...Array.from({ length: pick([0, 3, 8, 20]) }, () =>
        pick(["a();", "b();", "c();", "d();", "}"])
      ),
      "last();",
    ];

    for (let round = 0; round < 300; round++) {
      const [before, after] = [some(), some()];
      const undone = compare(before, after, null, new Budget()).reduceRight(
        (lines, { index, removed, added }) =>
          edited(lines, index, added.length, ...removed),
        after
      );

      assert.deepEqual(undone, before);
    }
  });

  test("past the budget there is no result", function (assert) {
    const reversed = [...BRACES].reverse();

    assert.throws(
      () => compare(BRACES, reversed, null, new Budget(600)),
      OverBudget
    );
  });
});
