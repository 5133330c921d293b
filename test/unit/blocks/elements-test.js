import { module, test } from "qunit";
import { languageOf } from "../../../discourse/lib/blocks/elements";
import { block, cooked } from "../../helpers/blocks";

module("Code Lines | a block's language", function () {
  for (const [html, language] of [
    [block("a", "c++"), "c++"],
    ['<pre><code class="lang-plaintext">a</code></pre>', "plaintext"],
    ['<pre><code class="lang-auto">a</code></pre>', "auto"],
    ['<pre><code class="hljs language-css">a</code></pre>', "auto"],
    ["<pre><code>a</code></pre>", "text"],
  ]) {
    test(`${html} is quoted as ${language}`, function (assert) {
      assert.strictEqual(
        languageOf(cooked(html).querySelector("code")),
        language
      );
    });
  }
});
