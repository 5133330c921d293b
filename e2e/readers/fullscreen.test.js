import assert from "node:assert/strict";
import { test } from "node:test";
import { copyWithButton } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  fence,
  isInSight,
  LAPTOP,
  lineOf,
  LONG,
  menuInSight,
  menuItem,
  openPost,
  pick,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

/** What a reader would compare between the post and the modal. */
function describe(code) {
  const all = (selector, read) =>
    [...code.querySelectorAll(selector)].map(read);
  const line = code.querySelector(".lines-line");

  return {
    text: code.textContent,
    numbers: all(
      ".lines-group",
      (group) => getComputedStyle(group.firstChild).counterReset
    ),
    signs: all(".lines-line", ({ dataset }) => dataset.sign),
    tokens: all(
      "[class^=hljs-]",
      (token) => token.className + token.textContent
    ),
    caption: code.parentElement.dataset.linesCaption,
    gutter: getComputedStyle(code).scrollPaddingLeft,
    whiteSpace: getComputedStyle(line).whiteSpace,
  };
}

for (const [name, markdown] of [
  ["leading blank lines", fence("\n\n    a();\n  b();", "js")],
  [
    "marks and a title",
    fence("a();\nb();\nc();", "js start=98, mark=98, ins=100, title=a.js"),
  ],
  ["no language", fence("  def a\n    @b = 1\n  end\n".repeat(9), "")],
  ["no highlighting", fence("\n  a\nb", "unheard-of")],
  ["wrapped lines", block(3, { header: "text overflow=wrap", tail: LONG })],
  ["10,000 lines", block(10_000)],
]) {
  test(`the modal shows and copies a block with ${name}`, async (t) => {
    const page = await openPost(t, markdown);
    const source = await codeOf(page).evaluate(describe);
    const modal = page.locator(".fullscreen-code-modal pre.lines-decorator");

    await page.locator("article pre").hover();
    await page.locator("article .fullscreen-cmd").click();
    await modal.waitFor();
    await settle(page);

    assert.deepEqual(await modal.locator("code").evaluate(describe), source);
    assert.equal(await copyWithButton(modal), source.text.trim());
  });
}

test("the pick goes into the modal, can be changed there, and comes back", async (t) => {
  const page = await openPost(t, block(90) + PROSE, LAPTOP);
  const code = codeOf(page);
  const copy = page.locator(".fullscreen-code-modal pre.lines-decorator code");

  await lineOf(code, 55).scrollIntoViewIfNeeded();
  await scrollTo(code, 80);
  await pick(code, 55);
  await page.locator("article .fullscreen-cmd").dispatchEvent("click");
  await copy.waitFor();

  await assertPick(page, [55], "p-101-code-1-L55");
  assert.ok(await isInSight(lineOf(copy, 55)));
  await menuInSight(page);

  await pick(copy, 50);
  await page.keyboard.press("End");
  await assertPick(page, [90], "p-101-code-1-L90");
  await menuInSight(page);

  await page.locator(".modal-close").click();
  await lineOf(code, 90).and(page.locator(".lines-picked")).waitFor();
  await assertPick(page, [90], "p-101-code-1-L90");
  assert.ok(await isInSight(lineOf(code, 90)));
});

test("Quote in the modal closes it, and keeps the language", async (t) => {
  const page = await openPost(t, block(5, { header: "js start=7" }));
  const copy = page.locator(".fullscreen-code-modal pre.lines-decorator code");

  await page.locator("article .fullscreen-cmd").dispatchEvent("click");
  await copy.waitFor();
  await pick(copy, 4, 5);
  await menuItem(page, "Quote").click();
  await copy.waitFor({ state: "detached" });

  assert.match(
    await page.locator(".d-editor-input").inputValue(),
    /```js start=10\nline 4\nline 5\n```/
  );
});
