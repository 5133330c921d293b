import assert from "node:assert/strict";
import { test } from "node:test";
import { linesHiddenBy } from "../controls/controls.js";
import { assertNear } from "../support/drawing.js";
import { renderMarkdown } from "../support/harness.js";
import {
  block,
  codeOf,
  LAPTOP,
  lineOf,
  LONG,
  menuInSight,
  numberAt,
  openPost,
  PHONE,
  pick,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

const POST = PROSE + block(60, { tail: LONG }) + PROSE;

const menuGone = (page) =>
  page.locator(".lines-menu").waitFor({ state: "detached" });

async function menuBox(page) {
  await settle(page);
  await menuInSight(page);
  return page.locator(".lines-menu").boundingBox();
}

async function assertHidesNoCode(page, message) {
  const hidden = await linesHiddenBy(page.locator(".lines-menu"));
  assert.deepEqual(hidden, [], message);
}

/** The room between two boxes, one above the other. Less than none if level. */
function gapBetween(one, other) {
  return Math.max(other.y - one.y - one.height, one.y - other.y - other.height);
}

/** Fixes one of core's composers to the bottom of the window, as core does. */
function dock(page, selector, style) {
  return page.evaluate(
    ([composer, css]) => {
      document.querySelector(composer).style.cssText =
        `position: fixed; z-index: 400; inset: auto 0 0; box-sizing: border-box; overflow: hidden; background: white; ${css}`;
    },
    [selector, style]
  );
}

for (const path of ["/", "/?dir=rtl"]) {
  test(`at ${path} on a laptop the menu is near the lines, hides no code and moves nothing`, async (t) => {
    const page = await openPost(t, "", { ...LAPTOP, path });
    const pageSize = () =>
      page
        .locator("html")
        .evaluate((html) => [html.scrollWidth, html.scrollHeight]);
    const long = block(4, { tail: LONG });

    // Safari has no scroll anchoring to hide a jump.
    await page.addStyleTag({ content: "* { overflow-anchor: none }" });

    for (const [name, markdown, top, line, reach] of [
      ["a short block", long, 300, 3, 70],
      ["a block under the header", long, 60, 1, 100],
      ["a block above another", long + long, 60, 4, 250],
      ["amid short lines", block(60), 70, 14, 0],
      ["amid long lines", block(60, { tail: LONG }), 120, 12, 250],
    ]) {
      await renderMarkdown(page, PROSE + markdown + PROSE);

      const code = codeOf(page);
      const size = await pageSize();

      await scrollTo(code, top);
      await pick(code, line);

      const menu = await menuBox(page);
      const gap = gapBetween(menu, await lineOf(code, line).boundingBox());
      const [numbers] = await numberAt(code, line);

      await assertHidesNoCode(page, name);
      assert.ok(gap < reach, `${name}: ${gap} px away`);
      assert.ok(menu.x > numbers + 10, `${name}: clear of the numbers`);
      assertNear((await code.boundingBox()).y, top, name);
      assert.deepEqual(await pageSize(), size);

      await page.keyboard.press("Escape");
      await menuGone(page);
    }
  });

  test(`at ${path} on a phone the menu is at the foot, unless it hides less elsewhere`, async (t) => {
    const page = await openPost(t, "", { ...PHONE, path });

    for (const [name, markdown, top, line, foot] of [
      ["room at the foot", block(12), 100, 7, 640],
      ["code at the foot", block(20), 400, 2, 381],
      ["code everywhere", block(20).repeat(3), 0, 9, undefined],
    ]) {
      await renderMarkdown(page, PROSE + markdown + PROSE);
      await scrollTo(codeOf(page), top);
      await page.touchscreen.tap(...(await numberAt(codeOf(page), line)));

      const menu = await menuBox(page);
      const picked = await lineOf(codeOf(page), line).boundingBox();

      assertNear(menu.y + menu.height, foot ?? 640, name, 2);
      assert.deepEqual([menu.x, menu.width], [0, 320]);
      assert.ok(gapBetween(menu, picked) > 0, name);

      if (foot) {
        await assertHidesNoCode(page, name);
      }
      await page.locator(".lines-menu__clear").tap();
      await menuGone(page);
    }
  });
}

test("on a phone the menu stands on the composer, and never on the pick", async (t) => {
  const page = await openPost(t, POST, PHONE);
  const code = codeOf(page);

  await dock(page, "#reply-control", "height: 200px");
  await scrollTo(code, 20);
  await page.touchscreen.tap(...(await numberAt(code, 8)));

  const atFoot = await menuBox(page);
  assertNear(atFoot.y + atFoot.height, 440, "the menu's foot", 2);

  await page.touchscreen.tap(...(await numberAt(code, 8)));
  await menuGone(page);
  await page.touchscreen.tap(...(await numberAt(code, 22)));

  const picked = await lineOf(code, 22).boundingBox();
  assert.ok(gapBetween(await menuBox(page), picked) > 0);
});

test("the menu follows its lines, leaves with them and comes back", async (t) => {
  const page = await openPost(t, PROSE + block(60) + PROSE, LAPTOP);
  const code = codeOf(page);
  const scrollBlock = (top) =>
    code.evaluate((element, y) => (element.scrollTop = y), top);

  async function assertBesideLine() {
    const menu = await menuBox(page);
    assert.ok(gapBetween(menu, await lineOf(code, 12).boundingBox()) < 10);
  }

  await scrollTo(code, 120);
  await pick(code, 12);

  await scrollBlock(100);
  await assertBesideLine();
  await scrollBlock(400);
  await menuGone(page);
  await scrollBlock(0);
  await assertBesideLine();

  await scrollTo(code, -200);
  await menuGone(page);
  await scrollTo(code, -150);
  await assertBesideLine();
});

for (const composer of ["#reply-control", ".docked-composer"]) {
  test(`the menu and the keys keep clear of ${composer}`, async (t) => {
    const page = await openPost(t, POST, LAPTOP);
    const code = codeOf(page);

    if (composer === ".docked-composer") {
      await page.evaluate(() => {
        document.querySelector("#reply-control").style.display = "none";
        document.body.insertAdjacentHTML(
          "beforeend",
          '<div class="docked-composer"></div>'
        );
      });
    }

    await dock(page, composer, "height: 40px");
    await scrollTo(code, -20);
    await pick(code, 6, 20);
    await menuInSight(page);

    // Now there is room on neither side of the lines.
    await dock(page, composer, "height: 330px");
    await menuInSight(page);

    await page.keyboard.press("Shift+End");
    await menuInSight(page);

    const last = await lineOf(code, 60).boundingBox();
    assert.ok(
      last.y > 52 && last.y + last.height <= 321,
      `line 60 at ${last.y}`
    );

    await dock(page, composer, "height: 100%");
    await menuGone(page);

    await dock(page, composer, "height: 100%; left: auto; width: 300px");
    await menuInSight(page);
  });
}
