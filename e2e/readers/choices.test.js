import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support/drawing.js";
import { openPage, renderMarkdown, visit } from "../support/harness.js";
import {
  block,
  codeOf,
  hasFocus,
  lineOf,
  LONG,
  openPost,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

const KEY = "code-lines-preferences";
const WIDE = block(3, { tail: LONG });

const wrapButtons = (page) =>
  page.getByRole("button", { name: "Wrap long lines" });
const field = (page, name) =>
  page.locator(".lines-preferences").getByLabel(name);

/** How the first block under `root` is drawn, such as "number scroll". */
function lookOf(page, root = "article") {
  return page
    .locator(`${root} pre`)
    .first()
    .evaluate(({ classList }) =>
      ["number", "scroll", "wrap"]
        .filter((name) => classList.contains(`lines-${name}`))
        .join(" ")
    );
}

test("the wrap button shows only where it would change something", async (t) => {
  const page = await openPage(t);

  for (const [name, markdown, settings, count] of [
    ["long lines", WIDE, {}, 1],
    ["wrapped lines", WIDE, { long_lines: "wrap" }, 1],
    [
      "wrapped tokens",
      block(3, { tail: ` // ${LONG}` }),
      { long_lines: "wrap" },
      1,
    ],
    ["short lines", block(99), {}, 0],
    ["short lines in wrap mode", block(99), { long_lines: "wrap" }, 0],
    ["Markdown", block(3, { header: "markdown", tail: LONG }), {}, 0],
    ["wrap_button off", WIDE, { wrap_button: false }, 0],
  ]) {
    await renderMarkdown(page, markdown, { settings });
    await settle(page);
    await page.mouse.move(1, 1);
    await codeOf(page).hover();
    assert.equal(await wrapButtons(page).count(), count, name);
  }
});

test("a wrapped block that is drawn under the pointer gets its button", async (t) => {
  const page = await openPage(t);

  for (let round = 0; round < 4; round++) {
    await renderMarkdown(page, WIDE + PROSE.repeat(round), {
      settings: { long_lines: "wrap" },
    });
    await codeOf(page).hover();
    await wrapButtons(page).waitFor();
  }
});

test("the wrap button comes and goes with core's, and leaves them in place", async (t) => {
  const page = await openPage(t);
  const copy = page.locator("article .copy-cmd");

  await renderMarkdown(page, WIDE, { enabled: false });
  await page.locator("article pre").hover();
  const place = await copy.boundingBox();

  await page.mouse.move(1, 1);
  await renderMarkdown(page, WIDE);
  await settle(page);
  assert.equal(await page.locator(".lines-wrap-cmd").count(), 0);

  await codeOf(page).hover();
  const ours = await wrapButtons(page).boundingBox();

  assert.deepEqual(await copy.boundingBox(), place);
  assert.deepEqual(ours, { ...place, x: place.x - place.width });

  await page.mouse.move(1, 1);
  await wrapButtons(page).waitFor({ state: "hidden" });
});

test("on a phone the wrap button always shows, and adds no height or shift", async (t) => {
  const page = await openPage(t, {
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    isMobile: true,
    scrollbars: false,
  });
  const markdown = (block(1, { tail: LONG }) + WIDE + block(40)).repeat(4);
  const heights = () =>
    page
      .locator("article pre")
      .evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));

  await renderMarkdown(page, markdown, { enabled: false });
  const inCore = await heights();

  const firstFrame = await page.evaluate(async (text) => {
    const root = await window.playground.render(window.playground.cook(text));
    return [...root.querySelectorAll("pre")].map((pre) => pre.offsetHeight);
  }, markdown);
  await wrapButtons(page).first().waitFor();

  assert.deepEqual(firstFrame, inCore);
  assert.deepEqual(await heights(), inCore);
});

test("the wrap button switches all blocks, and keeps place and focus", async (t) => {
  const page = await openPost(
    t,
    WIDE + PROSE + block(300, { tail: LONG }) + PROSE
  );
  const code = codeOf(page, 1);
  const button = wrapButtons(page).last();
  const heightOfLine = async () => (await lineOf(code, 121).boundingBox()).y;

  await scrollTo(code, 200);
  await code.evaluate((element) => element.scrollTo(0, 120 * 18.3 + 14));
  await settle(page);
  const before = await heightOfLine();
  await code.hover();
  await button.focus();

  for (const [pressed, wrapped] of [
    ["true", 2],
    ["false", 0],
  ]) {
    await page.keyboard.press("Enter");
    await settle(page);

    assert.equal(await page.locator("article pre.lines-wrap").count(), wrapped);
    assert.equal(await button.getAttribute("aria-pressed"), pressed);
    assert.ok(await hasFocus(button));
    assert.ok(
      Math.abs((await heightOfLine()) - before) < 4,
      `${await heightOfLine()} ${before}`
    );
    assertNear((await code.boundingBox()).y, 200, "the block");
  }
});

test("a choice is remembered, and reaches chat and other tabs", async (t) => {
  const page = await openPost(t, WIDE);
  const other = await page.context().newPage();
  await visit(other, "/");

  await codeOf(page).hover();
  await wrapButtons(page).click();
  await other.locator("article pre.lines-wrap").first().waitFor();

  await visit(page, "/");
  assert.equal(await lookOf(page), "number wrap");
  assert.equal(await lookOf(page, ".chat-cooked"), "number wrap");
  assert.equal(await field(page, "Long lines").inputValue(), "wrap");

  await other.evaluate(() => localStorage.clear());
  await page.locator("article pre.lines-scroll").first().waitFor();
});

test("preferences apply at once, and return to the forum's default", async (t) => {
  const page = await openPost(t, WIDE, {
    settings: { show_line_numbers: false, long_lines: "wrap" },
  });

  for (const [name, label, look] of [
    ["Line numbers", "Show", "number wrap"],
    ["Long lines", "Scroll", "number scroll"],
    ["Line numbers", "Hide", "scroll"],
    ["Line numbers", "Forum default", "scroll"],
    ["Long lines", "Forum default", "wrap"],
  ]) {
    await field(page, name).selectOption({ label });
    assert.equal(await lookOf(page), look, `${name}: ${label}`);
  }
  assert.equal(await page.evaluate((key) => localStorage[key], KEY), "{}");
});

test("corrupt storage gives the defaults", async (t) => {
  const page = await openPage(t);

  for (const [stored, look] of [
    ["{not json", "number scroll"],
    ["null", "number scroll"],
    ['{"numbers":0,"overflow":"wrap"}', "number wrap"],
  ]) {
    await page.evaluate(
      (entry) => localStorage.setItem(...entry),
      [KEY, stored]
    );
    await visit(page, "/");
    assert.equal(await lookOf(page), look, stored);
  }
});

test("with storage blocked, a choice still applies", async (t) => {
  const beforeLoad = (page) =>
    page.addInitScript(() =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      })
    );
  const page = await openPost(t, WIDE, { beforeLoad });

  assert.equal(await lookOf(page), "number scroll");
  await codeOf(page).hover();
  await wrapButtons(page).click();
  assert.equal(await lookOf(page), "number wrap");
});
