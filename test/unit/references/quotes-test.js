import { module, test } from "qunit";
import { Budget } from "../../../discourse/lib/budget";
import {
  findQuote,
  findWholeBlocks,
  languageForQuote,
} from "../../../discourse/lib/references/quotes";
import { block, cooked } from "../../helpers/blocks";
import { blocksOf, fenced, placeOf } from "../../helpers/references";

const SOURCE = `def load(path):\u0020
    if not path:
\t\treturn None

    size =\u00a0len(path)
    for part in path:
        log(part)
    log(part)
    return size`;

const quoted = (text, start) => ({ lines: text.split("\n"), start });

module("Code Lines | a quote's source", function () {
  for (const [name, quote, expected] of [
    ["ends in a blank line", "    return size\n", "1:19-19"],
    ["ends in several", "if not path:\n\t\treturn None\n \n\n", "1:12-13"],
    ["ends in the source's blank line", "  return None\n", "1:13-14"],
    ["begins with the source's blank line", "\nsize = len", "1:14-15"],
    ["lost a trailing space", "load(path):\n    if not", "1:11-12"],
    ["gained trailing spaces", "    for part in path:  \r", "1:16-16"],
    ["lost its indentation", "for part in path:\nlog(part)", "1:16-17"],
    ["has spaces for tabs", "    if not path:\n        return", "1:12-13"],
    ["has other spaces inside a line", "size  = len(path)", "1:15-15"],
    ["is told from a like line by its indentation", "      log(", "1:17-17"],
    ["could be either of two lines", "\tlog(part)"],
    ["lost a blank line", "return None\nsize = len(path)"],
    ["gained a blank line", "for part in path:\n\nlog(part)"],
    ["has a blank line before the source's first", "\ndef load(path):"],
    ["has two lines joined", "if not path: return None"],
    ["has two words joined", "returnNone"],
    ["is blank", " \n"],
  ]) {
    test(`one that ${name}`, function (assert) {
      const blocks = blocksOf(fenced(SOURCE, { start: 11 }));
      assert.strictEqual(
        placeOf(findQuote(blocks, quoted(quote), new Budget())),
        expected
      );
    });
  }

  test("one with its own numbers needs its lines at those numbers", function (assert) {
    const blocks = blocksOf(fenced("a\n}\nb\n}"), fenced("c\n}\nd"));

    for (const [quote, start, expected] of [
      ["}", 4, "1:4-4"],
      ["}\nd", 2, "2:2-3"],
      ["}", 2],
      ["b", 2],
      ["d\ne", 3],
    ]) {
      assert.strictEqual(
        placeOf(findQuote(blocks, quoted(quote, start), new Budget())),
        expected,
        `${quote} at ${start}`
      );
    }
  });

  test("a whole post's blocks are matched whole, and twins in order", function (assert) {
    const blocks = blocksOf(
      fenced("a\nb\nc"),
      fenced("a\nb", { start: 5 }),
      fenced("a\nb"),
      fenced("a\nb")
    );
    const copies = [
      quoted("a\nb"),
      quoted("a\nb"),
      quoted("a\nb", 5),
      quoted("a\nb\nedited"),
    ];

    assert.deepEqual(
      findWholeBlocks(blocks, copies, new Budget()).map(
        (each) => each?.position
      ),
      [3, 4, 2, undefined]
    );
  });
});

module("Code Lines | a quote's language", function () {
  const classed = (names) => `<pre><code class="${names}">a</code></pre>`;

  for (const [name, html, expected] of [
    ["a named one", block("a", "c++"), "c++"],
    ["a detected one", classed("hljs language-python-repl"), "python-repl"],
    ["one detected beforehand", classed("language-css hljs"), "css"],
    ["none detected", classed("hljs language-undefined"), "text"],
    ["a block that 3.5 passed over", classed("lang-auto"), "text"],
    ["one passed over today", classed("lines-decorator"), "text"],
    [
      "plain text",
      classed("lang-plaintext hljs language-plaintext"),
      "plaintext",
    ],
  ]) {
    test(`${name} is quoted as ${expected}`, function (assert) {
      const code = cooked(html).querySelector("code");
      assert.strictEqual(languageForQuote(code), expected);
    });
  }
});
