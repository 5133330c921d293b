import { module, test } from "qunit";
import { HIGHLIGHTER_PLUGIN } from "../../../discourse/lib/blocks/highlighting";
import { block, decorated, textsOf } from "../../helpers/blocks";

const beforeHighlight = (el) =>
  HIGHLIGHTER_PLUGIN["before:highlightElement"]({ el });

const codeOf = (html) => decorated(block(html)).querySelector("code");

module("Code Lines | highlighting", function () {
  test("core reads a block as it was cooked", function (assert) {
    const html = 'a &lt; <a href="/x">b\nc</a>\n';
    const code = codeOf(html);

    assert.strictEqual(code.innerHTML, html);
    assert.deepEqual(textsOf(code), ["a < b\n", "c\n"]);
  });

  test("highlight.js finds the author's elements and none of ours", function (assert) {
    const code = codeOf("a\n<b>c</b>\n");

    beforeHighlight(code);

    assert.strictEqual(code.cloneNode(true).innerHTML, "a\n<b>c</b>\n");
  });

  test("the same spans take the colours, and keep their classes", function (assert) {
    const code = codeOf("/* a\nb */ c\n");
    const [first, second] = code.querySelectorAll(".lines-line");

    second.classList.add("lines-picked");
    beforeHighlight(code);
    code.innerHTML = "<i>/* a\nb */</i> c\n";

    assert.strictEqual(first.innerHTML, "<i>/* a\n</i>");
    assert.strictEqual(second.innerHTML, "<i>b */</i> c\n");
    assert.strictEqual(code.querySelector(".lines-picked"), second);
  });

  test("lines come back if highlight.js gives up", async function (assert) {
    const code = codeOf("a\nb\n");

    beforeHighlight(code);
    await Promise.resolve();

    assert.deepEqual(textsOf(code), ["a\n", "b\n"]);
  });

  test("a neighbour that rewrites the HTML keeps the numbers", function (assert) {
    const code = codeOf("a\nTOKEN\n");

    code.innerHTML = code.innerHTML.replace("TOKEN", "<b>1</b>");

    assert.deepEqual(textsOf(code), ["a\n", "1\n"]);
    assert.strictEqual(code.innerHTML, "a\n<b>1</b>\n");
  });

  test("text with other lines gets no numbers, rather than wrong ones", function (assert) {
    const code = codeOf("a\nb\n");

    code.innerHTML = "x\ny\nz\n";

    assert.strictEqual(code.textContent, "x\ny\nz\n");
    assert.deepEqual(textsOf(code), []);
  });

  test("colours that nest too deep to split leave the block plain", async function (assert) {
    const text = "a\n".repeat(200);
    const code = codeOf(text);

    beforeHighlight(code);
    code.innerHTML = '<span class="hljs-subst">'.repeat(100) + text;
    await Promise.resolve();

    assert.strictEqual(code.querySelectorAll("span").length, 100);
    assert.strictEqual(code.className, "lang-js");
  });
});
