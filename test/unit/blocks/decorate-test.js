import { module, test } from "qunit";
import samples from "../../fixtures/cooked-samples";
import { block, cooked, decorated, textsOf } from "../../helpers/blocks";

const LEFT_ALONE = {
  "GitHub's onebox":
    '<pre class="onebox"><code><ol class="lines"><li>a</li><li>b</li></ol></code></pre>',
  "an excluded language in another case": block("a\nb\n", "MODEL3d"),
  "code that holds block elements": block("<div>a\nb</div>"),
  "two code elements in one pre": "<pre><code>a\nb</code><code>c</code></pre>",
  "a block that a snippet has numbered": block(
    '<span class="lines-line">a</span>\n<span class="lines-line">b</span>'
  ),
};

module("Code Lines | decorate", function () {
  for (const { name, cooked: html, lines } of samples) {
    test(`cooked sample: ${name}`, function (assert) {
      const before = cooked(html);
      const root = decorated(html);
      const once = root.innerHTML;

      assert.strictEqual(root.textContent, before.textContent);
      assert.strictEqual(textsOf(root).length, Number(lines));
      assert.strictEqual(
        once === before.innerHTML,
        lines === null,
        "untouched"
      );
      assert.strictEqual(decorated(root).innerHTML, once, "twice is once");
    });
  }

  for (const [name, html] of Object.entries(LEFT_ALONE)) {
    test(`leaves alone ${name}`, function (assert) {
      assert.strictEqual(decorated(html).innerHTML, cooked(html).innerHTML);
    });
  }

  test("tags both pre and code", function (assert) {
    const root = decorated(
      `<aside class="quote" data-full="true">${block("a\nb\nc\n")}</aside>`
    );

    for (const element of root.querySelectorAll("pre, code")) {
      assert.deepEqual(
        [...element.classList].filter((name) => name !== "lang-js").sort(),
        [
          "lines-count-3",
          "lines-decorator",
          "lines-in-quote",
          "lines-number",
          "lines-scroll",
          "lines-shadow",
        ]
      );
    }
  });

  test("notes each line's indentation in columns", function (assert) {
    const root = decorated(block("a\n  b\n\tc\n  \t d\n"));

    assert.deepEqual(
      [...root.querySelectorAll(".lines-line")].map(
        ({ classList }) => classList[1]
      ),
      [undefined, "lines-indent-2", "lines-indent-4", "lines-indent-5"]
    );
  });

  test("marks lines by the numbers shown, however wide the range", function (assert) {
    const root = decorated(
      '<pre data-code-start="10" data-code-mark="1-10;13-999999999999" data-code-ins="11;11" data-code-del="3"><code>a\nb\nc\nd\ne\n</code></pre>'
    );

    assert.deepEqual(textsOf(root, ".lines-mark"), ["a\n", "d\n", "e\n"]);
    assert.deepEqual(textsOf(root, ".lines-ins"), ["b\n"]);
    assert.deepEqual(textsOf(root, ".lines-del"), []);
  });

  test("undoes the work of a snippet that runs afterwards", async function (assert) {
    const html = block('  a\n<a href="/x">b\nc</a>\n');
    const root = decorated(html);
    const code = root.querySelector("code");

    code.innerHTML = code.innerHTML
      .split("\n")
      .map((line) => `<span class="lines-line">${line}</span>`)
      .join("");
    await Promise.resolve();

    assert.strictEqual(root.innerHTML, decorated(html).innerHTML);
  });

  test("a fault in one block leaves it readable and the others decorated", function (assert) {
    const root = cooked(block("a\nb\n") + block("c\nd\n"));
    const [broken, sound] = root.querySelectorAll("code");
    const errors = [];

    broken.append = () => {
      throw new Error("no room");
    };
    decorated(root, { onError: ({ message }) => errors.push(message) });

    assert.deepEqual(errors, ["no room"]);
    assert.strictEqual(broken.innerHTML, "a\nb\n");
    assert.deepEqual(textsOf(sound), ["c\n", "d\n"]);
  });
});
