import { module, test } from "qunit";
import { block, decorated } from "../../helpers/blocks";

const group = (first = "a") => `${first}\n${"abcd\n".repeat(29)}`;

const groupsIn = (html) => [
  ...decorated(html).querySelectorAll(".lines-group"),
];

module("Code Lines | line groups", function () {
  test("each group counts from its own first number", function (assert) {
    const groups = groupsIn(
      `<pre data-code-start="999"><code>${group()}y\nz\n</code></pre>`
    );

    assert.deepEqual(
      groups.map(({ firstChild }) => firstChild.style.counterReset),
      ["lines-line 998", "lines-line 1028"]
    );
  });

  test("a very long block has larger groups, after the first two", function (assert) {
    const groups = groupsIn(block("a\n".repeat(2500)));

    assert.deepEqual(
      [0, 1, 2, 49, 50].map((index) => groups[index].childElementCount),
      [30, 30, 50, 50, 40]
    );
    assert.strictEqual(
      groups[3].firstChild.style.counterReset,
      "lines-line 110"
    );
  });

  test("a group's estimate follows its lines and their columns", function (assert) {
    const [, { style }] = groupsIn(block(`${group()}a\tbc\nd\n`));

    assert.deepEqual(
      [style.width, style.containIntrinsicHeight],
      ["6ch", "auto 2lh"]
    );
  });
});
