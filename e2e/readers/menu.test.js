import assert from "node:assert/strict";
import { test } from "node:test";
import { readClipboard, renderMarkdown } from "../support/harness.js";
import {
  assertNear,
  block,
  codeOf,
  fence,
  isInSight,
  LONG,
  openPost,
  PHONE,
  pick,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

const QUOTED =
  '[quote="sample_ada, post:1, topic:1"]\n```js start=2\nline 2\nline 3\n```\n[/quote]';

const item = (page, name) =>
  page.locator(".lines-menu").getByRole("button", { name });
const status = (page, text) =>
  page.locator(".lines-menu").getByRole("status").getByText(text).waitFor();
const items = (page) =>
  page
    .locator(".lines-menu button")
    .evaluateAll((buttons) => buttons.map(({ title }) => title));

test("Copy link gives the whole address", async (t) => {
  const page = await openPost(t, block(4, { header: "text start=9" }));

  await pick(codeOf(page), 2, 3);
  await status(page, "Lines 10–11");
  await item(page, "Copy link").click();
  await status(page, "Link copied");

  assert.equal(
    await readClipboard(page),
    new URL("/t/retries/1#p-101-code-1-L10-L11", page.url()).href
  );
});

test("copied and quoted lines are exactly the author's", async (t) => {
  const page = await openPost(t, "");
  const preview = page.locator(".d-editor-preview aside.quote code");

  for (const [name, text] of [
    ["indentation", "    a();\n\tb();  "],
    ["blank lines at both ends", "\n  a();\n"],
    ["markup and odd spaces", "<b>&amp;</b>\n\u00a0a\u3000b"],
    ["a token across lines", "/* a\n   b */"],
    ["backticks", "```\n````js"],
    ["the end of a quote", "[/quote]\n\n\ta();"],
    ["the start of a quote", '[quote="a"]\n  a();'],
  ]) {
    await t.test(name, async () => {
      await page.keyboard.press("Escape");
      await page.locator(".d-editor-input").fill("");
      await renderMarkdown(page, `~~~js start=7\nbefore\n${text}\nafter\n~~~`);
      await scrollTo(codeOf(page), 200);
      await pick(codeOf(page), 2, text.split("\n").length + 1);

      await item(page, "Copy lines").click();
      await status(page, "Lines copied");
      assert.equal(await readClipboard(page), text);

      await item(page, "Quote").click();
      assert.equal(await preview.textContent(), `${text}\n`);
      assert.match(await preview.getAttribute("class"), /\blang-js\b/);
      assert.match(
        await preview.locator(".lines-group").getAttribute("data-numbers"),
        /^8\n9/
      );
      assert.match(await preview.getAttribute("class"), /\blines-number\b/);
    });
  }
});

for (const [name, leave, expected] of [
  ["an open composer", "openIfDraft", `Draft\n\n${QUOTED}`],
  ["a minimised composer", "shrink", `Draft\n\n${QUOTED}`],
  [
    "a draft that was saved and closed",
    "saveAndCloseComposer",
    `Draft\n\n${QUOTED}`,
  ],
  ["a new reply", "close", QUOTED],
]) {
  test(`Quote goes into ${name}`, async (t) => {
    const page = await openPost(t, block(4, { header: "js" }));
    const editor = page.locator(".d-editor-input");

    await page.getByRole("button", { name: "Discard" }).click();
    await page.locator("article .reply").click();
    await editor.fill("Draft");
    await page.evaluate(
      (action) => window.playground.lookup("composer")[action](),
      leave
    );

    await scrollTo(codeOf(page), 200);
    await pick(codeOf(page), 2, 3);
    await item(page, "Quote").click();

    assert.equal((await editor.inputValue()).trimEnd(), expected);
  });
}

test("the menu says when an action fails", async (t) => {
  const page = await openPost(t, block(3));

  await page.evaluate(() => {
    const composer = window.playground.lookup("composer");
    const refuse = () => Promise.reject(new Error("refused"));

    navigator.clipboard.writeText = refuse;
    composer.close();
    Object.defineProperty(composer, "open", { value: refuse });
  });
  await pick(codeOf(page), 2);

  for (const [name, message] of [
    ["Copy lines", "Could not copy"],
    ["Quote", "Could not quote"],
  ]) {
    await item(page, name).click();
    await settle(page);
    assert.equal(
      await page.locator(".lines-menu__status").textContent(),
      message
    );
  }
});

for (const [name, markdown, path, expected] of [
  ["a member", block(3), "/", ["Copy link", "Copy lines", "Quote", "Clear"]],
  [
    "a visitor",
    block(3),
    "/?user=anonymous",
    ["Copy link", "Copy lines", "Clear"],
  ],
  ["lines in a quote", QUOTED, "/", ["Copy lines", "Clear"]],
]) {
  test(`the menu's items for ${name}`, async (t) => {
    const page = await openPost(t, markdown, { path });

    await pick(codeOf(page), 2);
    assert.deepEqual(await items(page), expected);
  });
}

