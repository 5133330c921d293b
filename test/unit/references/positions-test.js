import { module, test } from "qunit";
import {
  assignPositions,
  positionOf,
} from "../../../discourse/lib/references/positions.ts";
import { block, cooked, SETTINGS } from "../../helpers/blocks.js";

module("Code Lines | a block's position", function () {
  test("blocks that come and go are not counted", function (assert) {
    const root = cooked(
      block("a", "mermaid") +
        `<aside class="quote">${block("b")}</aside>` +
        block("c") +
        block("d")
    );
    assignPositions(root, { id: 7 }, SETTINGS);

    assert.deepEqual(
      [...root.querySelectorAll("code")].map(
        (code) => positionOf(code)?.position
      ),
      [undefined, undefined, 1, 2]
    );
  });
});
