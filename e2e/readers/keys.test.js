import assert from "node:assert/strict";
import { test } from "node:test";
import { readClipboard } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  fence,
  hasFocus,
  isInSight,
  LAPTOP,
  menuInSight,
  menuItem,
  menuSays,
  openPost,
  pick,
  picked,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

test("the keyboard picks from the post's one button, past core's shortcuts", async (t) => {
  const page = await openPost(t, block(4) + block(3));
  const button = page.getByRole("button", { name: "Pick lines of code" });

  await page.locator("article .reply").focus();
  await page.keyboard.press("Shift+Tab");
  assert.ok(await hasFocus(button));

  await page.keyboard.press("Enter");
  await assertPick(page, [1], "p-101-code-1-L1");

  // Core listens on the document, and takes Home and End for its own.
  await page.evaluate(() => {
    window.heard = new Set();
    document.addEventListener("keydown", ({ key }) => window.heard.add(key));
  });

  for (const [key, lines, fragment] of [
    ["ArrowUp", [1], "p-101-code-1-L1"],
    ["ArrowDown", [2], "p-101-code-1-L2"],
    ["Shift+ArrowDown", [2, 3], "p-101-code-1-L2-L3"],
    ["Shift+Home", [1, 2], "p-101-code-1-L1-L2"],
    ["End", [4], "p-101-code-1-L4"],
    ["PageDown", [1], "p-101-code-2-L1"],
    ["Shift+End", [1, 2, 3], "p-101-code-2-L1-L3"],
    ["PageUp", [1], "p-101-code-1-L1"],
    ["Escape", []],
  ]) {
    await page.keyboard.press(key);
    await assertPick(page, lines, fragment);
  }

  assert.deepEqual(await page.evaluate(() => [...window.heard]), ["Shift"]);
  assert.ok(await hasFocus(button));
});

test("Enter on a scrolling block picks in sight, clear of the header", async (t) => {
  const page = await openPost(t, PROSE + block(200) + PROSE);
  const code = codeOf(page);
  const line = page.locator(".lines-picked");

  await scrollTo(code, -100);
  await code.evaluate((element) => element.focus({ preventScroll: true }));

  for (const key of ["Enter", "ArrowUp", "End", "Home"]) {
    await page.keyboard.press(key);
    await settle(page);
    assert.ok(await isInSight(line), key);
  }

  await page.keyboard.press("Escape");
  assert.ok(await hasFocus(code));
});

test("a post whose blocks are all folded away has no pick button", async (t) => {
  const page = await openPost(t, `[details=More]${block(3)}[/details]`);
  const button = page.getByRole("button", { name: "Pick lines of code" });

  assert.equal(await button.count(), 0);
  await page.locator("summary").click();
  assert.equal(await button.count(), 1);
});

test("Escape in the composer leaves the pick", async (t) => {
  const page = await openPost(t, block(3));

  await pick(codeOf(page), 2);
  await page.locator(".d-editor-input").press("Escape");
  await settle(page);
  assert.deepEqual(await picked(page), [2]);
});

test("Ctrl+C copies the pick, unless text is selected or a field has the focus", async (t) => {
  const page = await openPost(t, `Before.${fence("a\n\tb  \n\nc")}`);
  const editor = page.locator(".d-editor-input");

  async function copy() {
    await page.evaluate(() => navigator.clipboard.writeText("untouched"));
    await page.keyboard.press("ControlOrMeta+c");
    return readClipboard(page);
  }

  await pick(codeOf(page), 2, 4);
  assert.equal(await copy(), "\tb  \n\nc");
  await menuSays(page, "Lines copied");

  await page.locator("h1").click();
  assert.equal(await copy(), "\tb  \n\nc");

  await page.getByText("Before.").selectText();
  assert.equal((await copy()).trim(), "Before.");

  await editor.click();
  assert.equal(await copy(), "untouched");
});

test("after a link, Shift extends the pick and the arrows alone scroll", async (t) => {
  const page = await openPost(t, PROSE + block(60) + PROSE, LAPTOP);

  await page.evaluate(() =>
    window.playground.routeTo("/t/retries/1#p-101-code-1-L3")
  );
  await menuInSight(page);

  const before = await page.evaluate(() => scrollY);
  await page.keyboard.press("ArrowDown");
  await page.waitForFunction((y) => scrollY > y, before);
  assert.deepEqual(await picked(page), [3]);

  await page.keyboard.press("Shift+ArrowDown");
  await assertPick(page, [3, 4], "p-101-code-1-L3-L4");
});

for (const key of ["ArrowDown", "PageDown"]) {
  test(`${key} scrolls once the reader has scrolled away from the pick`, async (t) => {
    const page = await openPost(
      t,
      block(5) + block(5) + PROSE.repeat(4),
      LAPTOP
    );

    await pick(codeOf(page), 2);
    await page.mouse.wheel(0, 900);
    await page.waitForFunction(() => scrollY === 900);
    await page.locator(".lines-menu").waitFor({ state: "detached" });
    await settle(page);

    await page.keyboard.press(key);
    await page.waitForFunction(() => scrollY > 900);
    assert.deepEqual(await picked(page), [2]);
  });
}

test("Page Down scrolls when the post has no further block", async (t) => {
  const page = await openPost(t, block(5) + PROSE, LAPTOP);

  await pick(codeOf(page), 2);
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => scrollY > 300);
  assert.deepEqual(await picked(page), [2]);
});

test("Tab goes through the menu, and on to what follows the post", async (t) => {
  const page = await openPost(t, block(3));

  await pick(codeOf(page), 2);

  for (const name of ["Copy link", "Copy lines", "Quote", "Clear"]) {
    await page.keyboard.press("Tab");
    assert.ok(await hasFocus(menuItem(page, name)), name);
  }

  await page.keyboard.press("Tab");
  assert.ok(await hasFocus(page.locator(".more-topics a").first()));
});
