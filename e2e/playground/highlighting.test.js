import assert from "node:assert/strict";
import { test } from "node:test";
import { WITHOUT_THEME } from "../support/blocks.js";
import { openPage, render } from "../support/harness.js";

function block(language, html) {
  return `<pre><code class="lang-${language}">${html}</code></pre>`;
}

async function isHighlighted(page, cooked) {
  const post = await render(page, cooked, WITHOUT_THEME);
  return (await post.locator("code.hljs").count()) === 1;
}

for (const [language, limit] of [
  ["js", 30_000],
  ["auto", 1_000],
]) {
  test(`lang-${language} is highlighted up to ${limit} characters of HTML`, async (t) => {
    const page = await openPage(t);
    const fitting = "let a = 1;".repeat(limit / 10);
    const marked = `<b>${fitting.slice(6)}</b>`;

    assert.equal(await isHighlighted(page, block(language, fitting)), true);
    assert.equal(
      await isHighlighted(page, block(language, `${fitting};`)),
      false
    );
    assert.equal(await isHighlighted(page, block(language, marked)), false);
  });
}

test("an unknown language, or none, is not highlighted", async (t) => {
  const page = await openPage(t);

  assert.equal(await isHighlighted(page, block("nosuch", "let a")), false);
  assert.equal(
    await isHighlighted(page, "<pre><code>let a</code></pre>"),
    false
  );
});

test("elements survive highlighting, and cut the tokens they meet", async (t) => {
  const page = await openPage(t);
  const comment = (text) => `<span class="hljs-comment">${text}</span>`;
  const link = (html) => `<a href="/x?a&amp;b">${html}</a>`;

  for (const [before, after] of [
    [`/*a${link("b*/c")}`, comment("/*a") + link(`${comment("b*/")}c`)],
    [link("/*a*/"), link(comment("/*a*/"))],
    ["/*&lt;<br>*/", `${comment("/*&lt;")}<br>${comment("*/")}`],
  ]) {
    const post = await render(page, block("js", before), WITHOUT_THEME);
    assert.equal(await post.locator("code").innerHTML(), after);
  }
});

test("highlight.js can be held back, and can fail", async (t) => {
  const page = await openPage(t);

  const coloured = await page.evaluate(
    async (args) => {
      const { playground } = window;
      const isColoured = () => !!document.querySelector(".cooked code.hljs");

      playground.setHighlighterState("held");
      const rendered = playground.render(...args);
      await new Promise(requestAnimationFrame);
      const held = isColoured();

      playground.setHighlighterState("ready");
      await rendered;
      const released = isColoured();

      playground.setHighlighterState("failing");
      await playground.render(...args);
      return { held, released, failing: isColoured() };
    },
    [block("js", "let a"), WITHOUT_THEME]
  );

  assert.deepEqual(coloured, { held: false, released: true, failing: false });
});
