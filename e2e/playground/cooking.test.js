import assert from "node:assert/strict";
import { test } from "node:test";
import { cook, parse } from "../../playground/markdown/cook.js";
import samples from "../../test/fixtures/cooked-samples.js";

for (const { name, markdown, cooked } of samples) {
  test(`cooks as Discourse does: ${name}`, () => {
    assert.equal(cook(markdown), cooked);
  });
}

test("a fence inside a quote keeps its place in the source", () => {
  const tokens = parse('a\n\n[quote="x"]\n```js start=2\nb\n```\n[/quote]');
  const { info, map } = tokens.find(({ type }) => type === "fence");

  assert.deepEqual({ info, map }, { info: "js start=2", map: [3, 6] });
});

test("raw HTML loses what could run", () => {
  assert.equal(cook('<b onclick="a()">b</b>'), "<p><b>b</b></p>");
});

// The header, the attributes that it gives `pre`, and the language.
const AI_HEADERS = [
  [" ai", ' data-code-ai="true"', "auto"],
  [" ai,start=3", ' data-code-ai="true" data-code-start="3"', "auto"],
  [" ai start=3", ' data-code-ai="true"', "auto"],
  ["text a=1, ai", ' data-code-a="1" data-code-ai="true"', "plaintext"],
  ["text a=1 ai", ' data-code-a="1"', "plaintext"],
  ["text ai=true", "", "plaintext"],
  ["ai", ' data-code-wrap="ai"', "ai"],
];

for (const [info, attributes, language] of AI_HEADERS) {
  test(`cooks core's ai flag: "${info}"`, () => {
    const badge = attributes.includes("data-code-ai")
      ? '<span class="ai-badge" data-ai-label="AI"></span>'
      : "";

    assert.equal(
      cook(`~~~${info}\na\n~~~`),
      `<pre${attributes}>${badge}<code class="lang-${language}">a\n</code></pre>`
    );
  });
}
