import { module, test } from "qunit";
import {
  parseFragment,
  toFragment,
} from "../../../discourse/lib/references/fragment";

const link = (from, to) => ({ postId: 7, block: 2, from, to });

module("Code Lines | line links", function () {
  test("a fragment reads back as it was written", function (assert) {
    for (const [fragment, value] of [
      ["p-7-code-2-L0", link(0, 0)],
      ["p-7-code-2-L12-L18", link(12, 18)],
      ["p-7-code-2-L3-h00000000", { ...link(3, 3), fingerprint: 0 }],
      [
        "p-7-code-2-L3-L5-hffff00ab",
        { ...link(3, 5), fingerprint: 0xffff00ab },
      ],
    ]) {
      assert.strictEqual(toFragment(value), fragment);
      assert.deepEqual(parseFragment(`#${fragment}`), value);
    }
  });

  test("a range may be written backwards", function (assert) {
    assert.deepEqual(parseFragment("p-7-code-2-L18-L12"), link(12, 18));
  });

  test("near misses are read, and half a fingerprint is none", function (assert) {
    for (const lines of ["L3-5", "l3-l5", "L3-L5-h", "L3-L5-h12ab"]) {
      assert.deepEqual(parseFragment(`p-7-code-2-${lines}`), link(3, 5), lines);
    }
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
