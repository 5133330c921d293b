import assert from "node:assert/strict";
import { test } from "node:test";
import { readThemeConfig } from "../../scripts/lib/theme-config.js";
import { WITHOUT_THEME } from "../support/blocks.js";
import {
  copyWithButton,
  openPage,
  render,
  renderMarkdown,
} from "../support/harness.js";

const INDENTED = "```js\n\n  a();\n\n  b();\n```";

test("render shows one post, with settings over the defaults", async (t) => {
  const page = await openPage(t);
  const wrapped = { settings: { long_lines: "wrap" } };

  await renderMarkdown(page, INDENTED, wrapped);
  assert.equal(await page.locator("pre").count(), 1);
  assert.equal(await page.locator(".lines-wrap code.hljs").count(), 1);

  await renderMarkdown(page, INDENTED);
  assert.equal(await page.locator("pre.lines-scroll").count(), 1);

  await renderMarkdown(page, INDENTED, WITHOUT_THEME);
  assert.equal(await page.locator("[class*=lines-]").count(), 0);
});

test("each setting has a control, and a change shows at once", async (t) => {
  const page = await openPage(t);
  const names = await page
    .locator("#settings [name]")
    .evaluateAll((controls) => controls.map(({ name }) => name));

  assert.deepEqual(names, [
    "enabled",
    ...Object.keys(readThemeConfig().schema),
  ]);

  await page.getByLabel("long_lines").selectOption("wrap");
  assert.equal(await page.locator("#post_1 pre.lines-wrap").count(), 2);
});

test("the copy button and the modal get trimmed text", async (t) => {
  const page = await openPage(t);
  const post = await renderMarkdown(page, INDENTED, WITHOUT_THEME);
  const modal = page.locator(".fullscreen-code-modal");

  assert.equal(await copyWithButton(post.locator("pre")), "a();\n\n  b();");

  await post.locator(".fullscreen-cmd").click();
  assert.equal(
    await modal.locator("code.hljs").textContent(),
    "a();\n\n  b();"
  );
  assert.equal(await modal.locator(".copy-cmd").count(), 1);

  await page.keyboard.press("Escape");
  await modal.waitFor({ state: "detached" });
});

test("a selection is quoted into the draft, without its language", async (t) => {
  const page = await openPage(t);
  const post = await renderMarkdown(page, "```js\na\n  b\n```", WITHOUT_THEME);
  const editor = page.locator("textarea.d-editor-input");

  await editor.fill("Draft");
  await editor.blur();
  await post.locator("code").selectText();
  await page.locator(".insert-quote").click();

  assert.equal(
    await editor.inputValue(),
    'Draft\n\n[quote="sample_ada, post:1, topic:1"]\n```\na\n  b\n```\n[/quote]\n'
  );
  assert.equal(await page.locator(".d-editor-preview .quote pre").count(), 1);
});

test("a quote expands to the whole post, and collapses", async (t) => {
  const page = await openPage(t);
  const quote = page.locator("#post_2 aside.quote");

  await quote.locator(".quote-toggle").click();
  assert.equal(await quote.locator(".expanded-quote pre").count(), 2);

  await quote.locator(".quote-toggle").click();
  assert.equal(await quote.locator(".expanded-quote").count(), 0);
  assert.equal(await quote.locator("pre").count(), 1);
});

test("a link to another topic carries its fragment outside the address", async (t) => {
  const page = await openPage(t);
  const post = await render(
    page,
    '<a href="/t/notes/2#there">go</a>',
    WITHOUT_THEME
  );

  await page.evaluate(() => {
    const { lookup } = window.playground;
    const seen = (window.seen = []);

    lookup("router").on("routeDidChange", (to) =>
      seen.push(to._discourse_anchor)
    );
    lookup("app-events").on("post:highlight", (number) => seen.push(number));
  });
  await post.getByRole("link").click();

  assert.deepEqual(await page.evaluate(() => window.seen), ["there", 1]);
  assert.match(page.url(), /\/t\/notes\/2$/);

  await page.goBack();
  await page.getByRole("link", { name: "go", exact: true }).waitFor();
});

test("the modal swallows keys while the focus is outside it", async (t) => {
  const page = await openPage(t);
  const modal = page.locator(".fullscreen-code-modal");
  const isSwallowed = () =>
    page.evaluate(
      () =>
        !document.activeElement.dispatchEvent(
          new KeyboardEvent("keydown", { key: "End", cancelable: true })
        )
    );

  await renderMarkdown(page, INDENTED, WITHOUT_THEME);
  await page.locator(".fullscreen-cmd").dispatchEvent("click");
  await modal.waitFor();
  assert.equal(await isSwallowed(), false);

  await page.evaluate(() => document.activeElement.blur());
  assert.equal(await isSwallowed(), true);

  await page.keyboard.press("Escape");
  await modal.waitFor({ state: "detached" });
});

test("Solved's box draws the answer again, clipped, inside the first post", async (t) => {
  const page = await openPage(t);
  const box = page.locator("#post_1 .d-post-accordion .quote[data-post='3']");

  await page.evaluate(() => window.playground.acceptAnswer(3));

  assert.deepEqual(
    await box.locator(".cooked pre > code").allTextContents(),
    await page.locator("#post_3 pre > code").allTextContents()
  );
  assert.ok(
    await box
      .locator("> blockquote")
      .evaluate((clip) => clip.scrollHeight > clip.clientHeight)
  );
});
