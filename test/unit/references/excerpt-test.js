import { module, test } from "qunit";
import { textOf } from "../../../discourse/lib/blocks/text";
import { excerptOf } from "../../../discourse/lib/references/excerpt";
import { blocksOf } from "../../helpers/references";

const CODE = `a<i>b\n<s>c\n\nd</s><img class="emoji">\ne</i><br>&lt;f&gt;\n\n<b></b>g`;

function read() {
  return blocksOf(`<pre data-code-start="10"><code>${CODE}</code></pre>`)[0];
}

module("Code Lines | excerpts", function () {
  test("every range holds exactly its lines", function (assert) {
    const block = read();

    for (let from = 10; from <= 17; from++) {
      for (let to = from; to <= 17; to++) {
        const pre = excerptOf(block, from, to);
        const lines = block.lines.slice(from - 10, to - 9);

        assert.strictEqual(
          textOf(pre),
          lines.join("\n") + (to < 17 ? "\n" : "")
        );
        assert.strictEqual(pre.dataset.codeStart, `${from}`);
      }
    }
  });

  test("elements that begin before the lines still hold them", function (assert) {
    const { firstChild } = excerptOf(read(), 13, 13);
    assert.strictEqual(
      firstChild.innerHTML,
      '<i><s>d</s><img class="emoji">\n</i>'
    );
  });
});
