import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear } from "../support/drawing.js";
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

async function assertMenuBeside(line, side) {
  const page = line.page();

  await settle(page);
  await menuInSight(page);

  const box = await line.boundingBox();
  const menu = await page.locator(".lines-menu").boundingBox();
  const gap =
    side === "above"
      ? box.y - menu.y - menu.height
      : menu.y - box.y - box.height;

  assert.ok(gap >= 0 && gap < 10, `${gap} px ${side} the line`);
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

for (const [screen, options] of [
  ["a laptop", LAPTOP],
  ["320 px", PHONE],
  ["320 px, right to left", { ...PHONE, path: "/?dir=rtl" }],
]) {
  test(`on ${screen} the menu is beside the line, off the numbers, and moves nothing`, async (t) => {
    const page = await openPost(t, POST, options);
    const code = codeOf(page);
    const pageSize = () =>
      page
        .locator("html")
        .evaluate((html) => [html.scrollWidth, html.scrollHeight]);
    const size = await pageSize();

    // Safari has no scroll anchoring to hide a jump.
    await page.addStyleTag({ content: "* { overflow-anchor: none }" });

    for (const [side, top, line] of [
      ["above", 400, 3],
      ["below", 50, 1],
      ["above", -200, 24],
    ]) {
      await scrollTo(code, top);
      await pick(code, line);
      await assertMenuBeside(lineOf(code, line), side);

      const [numbers] = await numberAt(code, line);
      const menu = await page.locator(".lines-menu").boundingBox();

      assert.ok(menu.x > numbers + 10, "clear of the numbers");
      assertNear((await code.boundingBox()).y, top, "the code");
      assert.deepEqual(await pageSize(), size);

      await page.keyboard.press("Escape");
      await menuGone(page);
    }
  });
}

test("the menu follows its lines, leaves with them and comes back", async (t) => {
  const page = await openPost(t, POST, LAPTOP);
  const code = codeOf(page);
  const scrollBlock = (top) =>
    code.evaluate((element, y) => (element.scrollTop = y), top);

  await scrollTo(code, 120);
  await pick(code, 12);

  await scrollBlock(100);
  await assertMenuBeside(lineOf(code, 12), "above");
  await scrollBlock(400);
  await menuGone(page);
  await scrollBlock(0);
  await assertMenuBeside(lineOf(code, 12), "above");

  await scrollTo(code, -200);
  await menuGone(page);
  await scrollTo(code, -150);
  await assertMenuBeside(lineOf(code, 12), "below");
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
