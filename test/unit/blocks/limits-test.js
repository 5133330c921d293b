import { module, test } from "qunit";
import { MAX_BLOCKS } from "../../../discourse/lib/blocks/limits";
import { block, cooked, decorated, textsOf } from "../../helpers/blocks";

const lines = (count) => block("a\n".repeat(count));

const notesIn = (root) =>
  [...root.querySelectorAll("pre + .lines-note")].map(
    ({ dataset }) => dataset.linesNote
  );

const TOO_MUCH_MARKUP = {
  "deep nesting": "<b>".repeat(200) + "a\n".repeat(500) + "</b>".repeat(200),
  "a long attribute": `<a href="/${"x".repeat(50_000)}">${"a<br>".repeat(500)}</a>`,
};

module("Code Lines | limits", function () {
  test("a block that would pass max_lines stays as it is", function (assert) {
    const root = decorated(lines(6) + lines(5) + lines(4), { max_lines: 10 });

    assert.deepEqual(
      [...root.querySelectorAll("code")].map((code) => textsOf(code).length),
      [6, 0, 4]
    );
    assert.deepEqual(notesIn(root), ["lines"]);
  });

  test("a note is added once", function (assert) {
    const root = decorated(lines(3), { max_lines: 2 });
    decorated(root, { max_lines: 2 });

    assert.deepEqual(notesIn(root), ["lines"]);
  });

  test("blocks past the most that a post may have share one note", function (assert) {
    const root = decorated(lines(1).repeat(MAX_BLOCKS + 5));

    assert.strictEqual(textsOf(root).length, MAX_BLOCKS);
    assert.deepEqual(notesIn(root), ["blocks"]);
  });

  test("decorating again does not start the count anew", function (assert) {
    const root = decorated(lines(1).repeat(MAX_BLOCKS + 5));
    const once = root.innerHTML;

    assert.strictEqual(decorated(root).innerHTML, once);
  });

  for (const [name, html] of Object.entries(TOO_MUCH_MARKUP)) {
    test(`${name} across many lines stays as it is`, function (assert) {
      const root = decorated(block(html));

      assert.strictEqual(
        root.querySelector("code").innerHTML,
        cooked(html).innerHTML
      );
      assert.deepEqual(notesIn(root), ["markup"]);
    });
  }
});
