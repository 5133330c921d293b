import assert from "node:assert/strict";
import { test } from "node:test";
import { block, inMode, LONG_LINE, show, viewOf } from "../support/blocks.js";
import { shadowsOf } from "../support/drawing.js";
import { openPage, painted, render } from "../support/harness.js";

const TEXT = `a\n${LONG_LINE}`;

async function drawn(page, place) {
  const selector = `${place} pre > code`;

  await page.locator(selector).first().scrollIntoViewIfNeeded();
  await painted(page);

  return {
    numbers: (await viewOf(page, selector)).gutter > 0,
    shadows: await shadowsOf(page, selector),
  };
}

for (const [inPreview, expected] of [
  [true, { numbers: true, shadows: ["right"] }],
  [false, { numbers: false, shadows: [] }],
]) {
  test(`the composer preview, with show_in_preview: ${inPreview}`, async (t) => {
    const page = await openPage(t);

    await show(page, "", { settings: { show_in_preview: inPreview } });
    await page.locator(".d-editor-input").fill(`\`\`\`\n${TEXT}\n\`\`\``);

    assert.deepEqual(await drawn(page, ".d-editor-preview"), expected);
  });
}

test("a partial quote is numbered only while it is expanded", async (t) => {
  const page = await openPage(t);
  const toggle = page.locator("#post_2 .quote-toggle");

  await page.evaluate(
    async ([cooked, quote]) => {
      const { cook, renderPosts } = window.playground;
      await renderPosts([cooked, cook(quote)]);
    },
    [block(TEXT), '[quote="a, post:1, topic:1"]\n```\na\nb\n```\n[/quote]']
  );

  for (const numbers of [true, false]) {
    await toggle.click();
    assert.equal((await drawn(page, "#post_2 aside.quote")).numbers, numbers);
  }
});

test("chat has numbers, shadows and wrapping", async (t) => {
  const page = await openPage(t);

  for (const [mode, shadows] of [
    ["scroll", ["right"]],
    ["wrap", []],
  ]) {
    await page.evaluate(
      async (args) => void (await window.playground.renderChat(...args)),
      [block(TEXT), inMode(mode)]
    );
    assert.deepEqual(await drawn(page, "#chat"), { numbers: true, shadows });
  }
});

test("posts are numbered with chat off, for a visitor, across navigation", async (t) => {
  const page = await openPage(t, { path: "/?chat=off&user=anonymous" });

  assert.ok((await drawn(page, "#post_1")).numbers);

  await page.locator(".more-topics a").first().click();
  assert.ok((await drawn(page, "#post_1")).numbers);

  await page.goBack();
  assert.ok((await drawn(page, "#post_1")).numbers);
});

test("short lines neither wrap nor scroll in a list, a table or a quote", async (t) => {
  const page = await openPage(t);

  for (const around of [
    "<ul><li>%</li></ul>",
    "<table><tr><td>%</td></tr></table>",
    "<blockquote>%</blockquote>",
  ]) {
    const cooked = around.replace("%", block(`a\n${"word ".repeat(5)}`));

    await show(page, cooked, { enabled: false });
    const { height } = await viewOf(page);

    for (const mode of ["scroll", "wrap"]) {
      await show(page, cooked, inMode(mode));
      const view = await viewOf(page);

      assert.deepEqual([view.height, view.scrollWidth], [height, view.width]);
    }
  }
});

// The Glimmer post stream decorates a quote's contents before they have a parent.
test("a quote that is decorated on its own is judged once in place", async (t) => {
  const page = await openPage(t);

  for (const [attributes, numbered] of [
    ["", false],
    ['data-full="true"', true],
  ]) {
    await render(
      page,
      `<aside class="quote" ${attributes}><blockquote></blockquote></aside>`
    );

    const classes = await page.evaluate(async () => {
      const root = document.createElement("div");
      root.className = "post__contents-cooked-quote";
      root.innerHTML = "<pre><code>a\nb\n</code></pre>";

      window.playground.lookup("code-lines-blocks").decorate(root);
      document.querySelector(".cooked blockquote").append(root);
      await window.playground.settled();
      return [...root.firstChild.classList];
    });

    assert.equal(classes.includes("lines-number"), numbered);
    assert.ok(classes.includes("lines-in-quote"));
  }
});

test("a block that joins the page late has its colours", async (t) => {
  const page = await openPage(t);

  const tokens = await page.evaluate(async () => {
    const root = document.createElement("div");
    root.innerHTML = `<pre><code class="lang-js">${"f(1);\n".repeat(1000)}</code></pre>`;

    window.playground.lookup("code-lines-blocks").decorate(root);
    (await window.playground.hljs()).highlightElement(
      root.querySelector("code")
    );
    await new Promise(requestAnimationFrame);
    return root.querySelectorAll(".lines-line .hljs-number").length;
  });

  assert.equal(tokens, 1000);
});
