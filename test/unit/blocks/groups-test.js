import { module, test } from "qunit";
import { block, decorated } from "../../helpers/blocks.js";

const group = (first = "a") => `${first}\n${"abcd\n".repeat(29)}`;

const groupsIn = (html) => [
  ...decorated(html).querySelectorAll(".lines-group"),
];

const laziness = (html) =>
  groupsIn(html).map(({ classList }) => classList.contains("lines-lazy"));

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

  test("the start of a post's first blocks is never skipped", function (assert) {
    assert.deepEqual(laziness(block(group()).repeat(3)), [false, false, true]);
  });

  test("any later group may be skipped, whatever it holds", function (assert) {
    assert.deepEqual(
      laziness(block(group() + group("变量") + group("<img>"))),
      [false, true, true]
    );
  });
});
