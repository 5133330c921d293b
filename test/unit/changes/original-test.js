import { module, test } from "qunit";
import { Budget, OverBudget } from "../../../discourse/lib/budget.ts";
import { isCode } from "../../../discourse/lib/changes/listing.ts";
import {
  findOriginal,
  MAX_LINES,
} from "../../../discourse/lib/changes/original.ts";
import { BRACES, edited, listing, SCRIPT } from "../../helpers/changes.js";

const calls = (name, length) =>
  Array.from({ length }, (_, index) => `${name}(${index});`);

/** The index of the original among blocks of the first post, or -1. */
function find(lines, earlier, { postNumber = 2, budget = new Budget() } = {}) {
  const blocks = earlier.map((other) => listing(other));
  const block = listing(lines, null, postNumber);

  return blocks.indexOf(findOriginal(block, blocks, budget));
}

module("Code Lines | changes | the original", function () {
  const ten = calls("a", 10);
  const differing = (count) => edited(ten, 0, count, ...calls("b", count));

  test("most lines must be the same", function (assert) {
    assert.strictEqual(find(differing(4), [ten]), 0);
    assert.strictEqual(find(differing(5), [ten]), -1);
    assert.strictEqual(find(ten, [calls("a", 100)]), -1);
    assert.strictEqual(find(SCRIPT, [BRACES]), -1);
  });

  test("within one post, more of them", function (assert) {
    assert.strictEqual(find(differing(2), [ten], { postNumber: 1 }), 0);
    assert.strictEqual(find(differing(3), [ten], { postNumber: 1 }), -1);
  });

  test("within one post, code under another name is a sibling", function (assert) {
    const [deposit, withdrawal] = ["Deposit", "Withdrawal"].map((name) => [
      `class ${name} {`,
      ...ten,
    ]);

    assert.strictEqual(find(withdrawal, [deposit], { postNumber: 1 }), -1);
    assert.strictEqual(find(withdrawal, [deposit], { postNumber: 2 }), 0);
    assert.strictEqual(find(withdrawal, [ten], { postNumber: 1 }), 0);
  });

  test("blank lines and lone brackets count neither way", function (assert) {
    const filler = ["", "  }", "});", "]", "", "{", ")", ""];

    assert.strictEqual(find(["a();", ...filler], [["b();", ...filler]]), -1);
    assert.strictEqual(
      find([...ten, ...filler, ...filler, ...filler], [ten]),
      0
    );
    assert.strictEqual(find(filler, [filler]), -1);
  });

  test("the closest wins, and of equals the latest", function (assert) {
    assert.strictEqual(find(ten, [differing(1), differing(2)]), 0);
    assert.strictEqual(find(ten, [differing(1), differing(1), BRACES]), 1);
  });

  test("an exact copy wins over a version that is indented otherwise", function (assert) {
    const fixed = edited(SCRIPT, 8, 1, "        return sums");
    assert.strictEqual(find(SCRIPT, [SCRIPT, fixed]), 0);
  });

  test("a log is no original", function (assert) {
    const log = ten.map((line) => `ERROR could not call ${line}`);
    assert.strictEqual(find([...log, "retry();"], [log]), -1);
  });

  test("a block past the limit is no original", function (assert) {
    const longest = calls("a", MAX_LINES);

    assert.strictEqual(find(longest.slice(1), [longest]), 0);
    assert.strictEqual(find(longest, [[...longest, "b();"]]), -1);
  });

  test("a search that the budget cuts short finds nothing", function (assert) {
    const earlier = [differing(3), differing(2), differing(1)];
    assert.throws(
      () => find(ten, earlier, { budget: new Budget(750) }),
      OverBudget
    );
  });
});

module("Code Lines | changes | what is code", function () {
  test.each(
    "with no language",
    {
      Python: [SCRIPT.join("\n"), true],
      JavaScript: [BRACES.join("\n"), true],
      YAML: ["web:\n  image: nginx\n  ports:\n    - 80\n  user: www", true],
      SQL: ["SELECT name\nFROM users\nWHERE admin\nORDER BY name", true],
      XML: ["<list>\n  <item>one</item>\n  <item>two</item>\n</list>", true],
      shell: ["cd build\ncmake -G Ninja ..\nninja\nls -l", true],
      "a traceback": [
        'Traceback (most recent call last):\n  File "a.py", line 1, in <module>\n    f(x)\nNameError: no f',
        false,
      ],
      "a report": ["Checking disk - OK\nChecking net - OK\nAll done", false],
      "a table": ["| in | out |\n+----+-----+\n| A1 | B2  |", false],
      "a list of folders": ["config:\n  /etc/app\n  /opt/app\n  /srv", false],
      "a tree": ["app/\n├── main.py\n└── tests/\n    └── a.py", false],
    },
    (assert, [text, expected]) =>
      assert.strictEqual(isCode(listing(text.split("\n"))), expected)
  );

  test("a language vouches for anything but a log", function (assert) {
    assert.true(isCode(listing(["dup swap", "over rot"], "forth")));
    assert.false(isCode(listing(["ERROR no disk", "ERROR no net"], "bash")));
  });
});
