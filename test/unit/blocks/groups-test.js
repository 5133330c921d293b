import { module, test } from "qunit";
import { block, decorated } from "../../helpers/blocks.js";

const fifty = (first = "a") => `${first}\n${"abcd\n".repeat(49)}`;

const laziness = (html) =>
  [...decorated(html).querySelectorAll(".lines-group")].map((group) =>
    group.classList.contains("lines-lazy")
  );

module("Code Lines | line groups", function () {
  test("each group holds the numbers of its lines", function (assert) {
    const root = decorated(
      `<pre data-code-start="999"><code>${fifty()}y\nz\n</code></pre>`
    );
    const [first, second] = root.querySelectorAll(".lines-group");

    assert.strictEqual(first.dataset.numbers.split("\n").at(-1), "1048");
    assert.strictEqual(second.dataset.numbers, "1049\n1050");
  });

  test("a post's first lines are never skipped", function (assert) {
    assert.deepEqual(laziness(block(fifty()).repeat(2)), [false, true]);
  });

  test("a group of unknown size is never skipped", function (assert) {
    assert.deepEqual(
      laziness(block(fifty() + fifty("变量") + fifty("é") + fifty("<img>"))),
      [false, false, true, false]
    );
  });
});
