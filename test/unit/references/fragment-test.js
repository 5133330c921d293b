import { module, test } from "qunit";
import {
  parseFragment,
  toFragment,
} from "../../../discourse/lib/references/fragment.ts";

const link = (from, to) => ({ postId: 7, block: 2, from, to });

module("Code Lines | line links", function () {
  test("a fragment reads back as it was written", function (assert) {
    for (const [fragment, value] of [
      ["p-7-code-2-L0", link(0, 0)],
      ["p-7-code-2-L12-L18", link(12, 18)],
    ]) {
      assert.strictEqual(toFragment(value), fragment);
      assert.deepEqual(parseFragment(`#${fragment}`), value);
    }
  });

  test("a range may be written backwards", function (assert) {
    assert.deepEqual(parseFragment("p-7-code-2-L18-L12"), link(12, 18));
  });

  test("other fragments are not ours", function (assert) {
    for (const fragment of [
      "",
      "p-7-code-2",
      'p-7"]-code-2-L1',
      "p-7-code-2-L1-",
    ]) {
      assert.strictEqual(parseFragment(fragment), undefined, fragment);
    }
  });
});
