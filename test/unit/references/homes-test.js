import { module, test } from "qunit";
import { homeOf, settleBlocks } from "../../../discourse/lib/references/homes";
import { block, cooked, SETTINGS } from "../../helpers/blocks";

module("Code Lines | a block's place", function () {
  test("blocks that come and go are not counted", function (assert) {
    const root = cooked(
      block("a", "mermaid") +
        `<aside class="quote">${block("b")}</aside>` +
        block("c") +
        block("d")
    );
    settleBlocks(root, { id: 7 }, SETTINGS);

    assert.deepEqual(
      [...root.querySelectorAll("code")].map((code) => homeOf(code)?.block),
      [undefined, undefined, 1, 2]
    );
  });
});
