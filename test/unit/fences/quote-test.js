import { module, test } from "qunit";
import { fenceForQuote } from "../../../discourse/lib/fences/quote";

module("Code Lines | quoted lines", function () {
  for (const [name, given, expected] of [
    ["keep language and start", ["  a", "js", 12], "```js start=12\n  a\n```"],
    [
      "name a language, or lose the start",
      ["a", "", 3],
      "```auto start=3\na\n```",
    ],

    [
      "outrun backticks",
      ["a ```` b", "md", 1],
      "`````md start=1\na ```` b\n`````",
    ],

    [
      "cannot end the quote",
      ["[/quote]", "js", 1],
      "> ```js start=1\n> [/quote]\n> ```",
    ],
  ]) {
    test(`they ${name}`, function (assert) {
      assert.strictEqual(fenceForQuote(...given), expected);
    });
  }
});
