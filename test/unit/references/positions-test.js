import { module, test } from "qunit";
import {
  assignPositions,
  positionOf,
} from "../../../discourse/lib/references/positions";
import { readBlocks } from "../../../discourse/lib/references/source-blocks";
import { block, cooked, SETTINGS } from "../../helpers/blocks";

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

  test("a block that was taken over counts, unless it is excluded", function (assert) {
    const root = cooked(
      block("a", "mermaid") + block("b", "graphviz") + block("c")
    );

    root.children[0].innerHTML = "<svg></svg>";
    root.children[1].innerHTML = "<svg></svg>";
    assignPositions(root, { id: 7 }, SETTINGS);

    assert.strictEqual(positionOf(root.querySelector("code")).position, 2);
  });

  test("its lines stay as posted when a reader fills in a placeholder", function (assert) {
    const root = cooked(block("ssh =HOST=<br>exit\n"));

    assignPositions(root, { id: 7 }, SETTINGS);
    root.querySelector("code").firstChild.data = "ssh example.com";

    assert.deepEqual(readBlocks(root, 7, SETTINGS)[0].lines, [
      "ssh =HOST=",
      "exit",
    ]);
  });
});
