import { module, test } from "qunit";
import { isPlainBlock } from "../../../discourse/lib/blocks/plain";
import { block, cooked, decorated } from "../../helpers/blocks";

const CODE = block("ls\npwd\n");

const PLAIN = {
  "a fence": CODE,
  "indented code": "<pre><code>ls\npwd\n</code></pre>",
  "formatting and links": block('<b>ls</b><br><a href="/x"><em>pwd</em></a>'),
  "BBCode and names": block(
    '<span class="bbcode-b">ls</span> <span class="mention">@a</span>\npwd'
  ),
  "an emoji": block('ls <img class="emoji" alt=":x:">\npwd'),
  "the spans of pasted HTML": block("<span>ls</span>\n<span lang=en>a</span>"),
  "a search result": block('<span class="highlighted">ls</span>\npwd'),
  "a hidden character": block('<span class="bidi-warning">U</span>\npwd'),
  colours:
    '<pre><code class="hljs language-xml"><span class="language-css"><span class="hljs-title class_">a</span></span></code></pre>',
  "core's buttons":
    '<pre class="codeblock-buttons"><div class="codeblock-button-wrapper"><button></button></div><code>ls</code></pre>',
  "a gist":
    '<aside class="onebox"><article class="onebox-body"><pre><code class="Python">a</code></pre></article></aside>',
  "a quote": `<aside class="quote group-staff quote-modified"><blockquote>${CODE}</blockquote></aside>`,
  "a folded list": `<details><ul><li>${CODE}</li></ul></details>`,
  "a term": `<dl><dt>${CODE}</dt></dl>`,
  "a spoiler around it": `<div class="spoiler">${CODE}</div>`,
};

const NOT_PLAIN = {
  "text that is not drawn": block("ls<rp>; echo HIDDEN</rp>\npwd"),
  "a video's fallback": block("ls<video>; echo HIDDEN</video>\npwd"),
  "a nested code": block('ls<code class="lang-x hidden">; rm</code>\npwd'),
  "a spoiler in it": block('ls <span class="spoiler">-a</span>\npwd'),
  "a plugin's BBCode": block('ls <span class="bbcode-hide">-a</span>\npwd'),
  "a span with data": block('<b>ls <span data-theme-x="">-a</span></b>\npwd'),
  "a class of its own": block("ls\npwd", "x hidden"),
  "one of our classes": block("ls\npwd", "x lines-decorator"),
  "a second code": "<pre><b><code>a</code></b><code>ls\npwd</code></pre>",
  "a quote beside it": '<pre><aside class="quote"></aside><code>a</code></pre>',
  "a nest": "<pre><code>".repeat(3) + "ls\npwd",
  "rp around it": `<rp>${CODE}</rp>`,
  "a video around it": `<video>${CODE}</video>`,
  "a heading around it": `<h1 hidden="heading--a">${CODE}</h1>`,
  "a classed code around it": `<code class="lang-x hidden">${CODE}</code>`,
  "a classed quote around it": `<aside class="quote group-x hidden">${CODE}</aside>`,
};

const verdicts = (root) =>
  [...root.querySelectorAll("pre > code")].map(isPlainBlock);

module("Code Lines | plain blocks", function () {
  for (const [name, html] of Object.entries(PLAIN)) {
    test(`plain: ${name}`, function (assert) {
      const root = decorated(html);

      assert.deepEqual(verdicts(cooked(html)), [true]);
      assert.deepEqual(verdicts(root), [true], "once it is decorated");
      assert.notStrictEqual(root.querySelector(".lines-line"), null);
    });
  }

  test("a container is looked at once, however many blocks it has", function (assert) {
    const root = cooked(`<blockquote>${CODE.repeat(50)}</blockquote>`);
    let looks = 0;

    root.firstChild.matches = function (selector) {
      looks++;
      return Element.prototype.matches.call(this, selector);
    };

    assert.deepEqual(verdicts(root), Array(50).fill(true));
    assert.strictEqual(looks, 2, "as an element, and as a quote");
  });

  for (const [name, html] of Object.entries(NOT_PLAIN)) {
    test(`left alone: ${name}`, function (assert) {
      assert.deepEqual([...new Set(verdicts(cooked(html)))], [false]);
      assert.strictEqual(decorated(html).innerHTML, cooked(html).innerHTML);
    });
  }
});
