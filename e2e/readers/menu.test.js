import assert from "node:assert/strict";
import { test } from "node:test";
import { readClipboard, renderMarkdown } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  menuItem,
  menuSays,
  openPost,
  pick,
  scrollTo,
  settle,
  withoutFingerprint,
} from "./reader.js";

const QUOTED =
  '[quote="sample_ada, post:1, topic:1"]\n```js start=2\nline 2\nline 3\n```\n[/quote]';

const items = (page) =>
  page
    .locator(".lines-menu button")
    .evaluateAll((buttons) => buttons.map(({ title }) => title));

test("Copy link gives the whole address", async (t) => {
  const page = await openPost(t, block(4, { header: "text start=9" }));

  await pick(codeOf(page), 2, 3);
  await menuSays(page, "Lines 10–11");
  await menuItem(page, "Copy link").click();
  await menuSays(page, "Link copied");

  assert.equal(
    withoutFingerprint(await readClipboard(page)),
    new URL("/t/retries/1#p-101-code-1-L10-L11", page.url()).href
  );
});

test("after a copy the menu waits for the pointer or the keys to leave it", async (t) => {
  const page = await openPost(t, block(4));
  const isLeaving = () =>
    page.locator(".lines-menu").evaluate((menu) => menu.getAnimations().length);

  await pick(codeOf(page), 2);
  await menuItem(page, "Copy lines").press("Enter");
  await menuSays(page, "Lines copied");
  assert.equal(await isLeaving(), 0);

  await pick(codeOf(page), 3);
  await menuItem(page, "Copy link").click();
  await menuSays(page, "Link copied");
  assert.equal(await isLeaving(), 0);

  await page.mouse.move(1, 1);
  await assertPick(page, []);
});

test("the address keeps the reader's query, and Copy link leaves it out", async (t) => {
  const query = "?u=ada&filter=$&";
  const page = await openPost(t, block(4), { path: `/t/retries/1${query}` });

  await pick(codeOf(page), 2);
  await page.waitForURL(/#p-101-code-1-L2/);
  assert.equal(new URL(page.url()).search, query);

  await menuItem(page, "Copy link").click();
  await menuSays(page, "Link copied");
  assert.equal(await readClipboard(page), page.url().split(query).join(""));

  await page.keyboard.press("Escape");
  await page.waitForURL(({ hash }) => !hash);
  assert.equal(new URL(page.url()).search, query);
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

      await menuItem(page, "Copy lines").click();
      await menuSays(page, "Lines copied");
      assert.equal(await readClipboard(page), text);

      await menuItem(page, "Quote").click();
      assert.equal(await preview.textContent(), `${text}\n`);
      assert.match(await preview.getAttribute("class"), /\blang-js\b/);
      assert.equal(
        await preview
          .locator(".lines-line")
          .first()
          .evaluate((line) => getComputedStyle(line).counterReset),
        "lines-line 7"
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
    await menuItem(page, "Quote").click();

    assert.equal((await editor.inputValue()).trimEnd(), expected);
    await assertPick(page, []);
  });
}

for (const [place, embedded, expected] of [
  [
    "an embed",
    true,
    [
      ["embed-composer:reply-to-post", 101],
      ["composer:insert-block", QUOTED],
    ],
  ],
  [
    "an AI bot conversation",
    false,
    [["topic:quote-post", 101, "```js start=2\nline 2\nline 3\n```"]],
  ],
]) {
  test(`Quote goes to the docked composer of ${place}`, async (t) => {
    const page = await openPost(t, block(4, { header: "js" }));

    await page.evaluate((embedMode) => {
      const events = window.playground.lookup("app-events");
      const listen = (name, read) =>
        events.on(name, (value) => window.heard.push([name, ...read(value)]));

      window.heard = [];
      window.playground.lookup("composer").close();
      document.body.classList.toggle("embed-mode", embedMode);

      listen("embed-composer:reply-to-post", (post) => [post.id]);
      listen("composer:insert-block", (text) => [text.trim()]);
      listen("topic:quote-post", (offer) => {
        offer.handled = true;
        return [offer.post.id, offer.buffer];
      });
    }, embedded);

    await pick(codeOf(page), 2, 3);
    await menuItem(page, "Quote").click();
    await settle(page);

    assert.deepEqual(await page.evaluate(() => window.heard), expected);
    assert.equal(await page.locator(".d-editor-input").count(), 0);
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
    await menuItem(page, name).click();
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
