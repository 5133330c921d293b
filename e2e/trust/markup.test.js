// Markup that any member can post, and what it once did.
import assert from "node:assert/strict";
import { test } from "node:test";
import { settle } from "../readers/reader.js";
import { block, WITHOUT_THEME } from "../support/blocks.js";
import { copyWithButton, openPage, render } from "../support/harness.js";
import { showBetween, UNHARMED, visitVictim } from "./victim.js";

const forged = (name, html) => `<code class="lang-x ${name}">${html}</code>`;

for (const [name, reply] of Object.entries({
  "a link's anchor": forged("lines-anchor", "echo OTHER; "),
  "a docked composer": forged("docked-composer", "x"),
  "the fullscreen modal": forged("fullscreen-code-modal", block("a\nb")),
})) {
  test(`another post is unharmed by a reply that poses as ${name}`, async (t) => {
    const page = await openPage(t);

    await showBetween(page, reply, reply);
    assert.deepEqual(await visitVictim(page), UNHARMED);
  });
}

test("hidden text is copied no more than by core alone", async (t) => {
  const page = await openPage(t);

  await page.addStyleTag({ content: ".hidden { display: none }" });

  for (const hidden of [
    "<rp>; echo HIDDEN</rp>",
    "<video>; echo HIDDEN</video>",
    forged("hidden", "; echo HIDDEN"),
  ]) {
    for (const options of [WITHOUT_THEME, {}]) {
      const cooked = `<pre><code>ls${hidden}\npwd</code></pre>`;
      const post = await render(page, cooked, options);

      assert.equal(await copyWithButton(post.locator("pre")), "ls\npwd");
    }
  }
});

test("inline code that poses as a block's foot stays inline code", async (t) => {
  const page = await openPage(t);
  const post = await render(
    page,
    `<p>${forged("x", "a")} ${forged("lines-foot", "a")}</p>`
  );
  const [plain, posing] = await post.locator("code").evaluateAll((all) =>
    all.map((code) => {
      const { position, display, width } = getComputedStyle(code);
      return [position, display, width, code.offsetWidth];
    })
  );

  assert.deepEqual(posing, plain);
});

test("a block that poses as numbered cannot be picked in the preview", async (t) => {
  const page = await openPage(t);

  await page
    .locator("textarea.d-editor-input")
    .fill(`<pre>${forged("lines-number lines-decorator", "a\nb")}</pre>`);
  await settle(page);

  assert.equal(
    await page
      .locator("div.d-editor-preview code.lines-number")
      .evaluate((code) =>
        Boolean(window.playground.lookup("code-lines-pick").surfaceOf(code))
      ),
    false
  );
});
