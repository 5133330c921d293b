import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  LONG,
  menuInSight,
  menuSays,
  numberAt,
  openPost,
  PHONE,
  picked,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

/** Puts a finger, as wide as a real one, on the first point and lifts it at the last. */
async function touch(page, ...points) {
  const session = await page.context().newCDPSession(page);
  const send = (type, touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });

  for (const [index, [x, y]] of points.entries()) {
    await send(index ? "touchMove" : "touchStart", [
      { x, y, radiusX: 12, radiusY: 12 },
    ]);
  }
  await send("touchEnd", []);
}

test("a tap picks a line, a second makes a range, and a third starts again", async (t) => {
  const page = await openPost(t, PROSE + block(12) + PROSE, PHONE);
  const code = codeOf(page);
  await scrollTo(code, 250);

  for (const [line, lines, fragment] of [
    [7, [7], "p-101-code-1-L7"],
    [4, [4, 5, 6, 7], "p-101-code-1-L4-L7"],
    [10, [10], "p-101-code-1-L10"],
    [11, [10, 11], "p-101-code-1-L10-L11"],
    [2, [2], "p-101-code-1-L2"],
    [2, []],
  ]) {
    await touch(page, await numberAt(code, line));
    await assertPick(page, lines, fragment);
  }
});

for (const [name, markdown, [dx, dy], moved] of [
  ["up scrolls the page", block(12), [0, -30], () => scrollY > 0],
  [
    "up scrolls a tall block",
    block(90),
    [0, -30],
    (code) => code.scrollTop > 0,
  ],
  [
    "sideways scrolls long lines",
    block(12, { tail: LONG }),
    [-6, 0],
    (code) => code.scrollLeft > 0,
  ],
]) {
  test(`from the numbers, a swipe ${name} and picks nothing`, async (t) => {
    const page = await openPost(t, markdown + PROSE, PHONE);
    const code = codeOf(page);
    const [x, y] = await numberAt(code, 10);

    await touch(
      page,
      ...[0, 1, 2, 3, 4].map((step) => [x + 12 + dx * step, y + dy * step])
    );
    await page.waitForFunction(moved, await code.elementHandle());
    await settle(page);

    assert.deepEqual(await picked(page), []);
  });
}

test("the menu is one row of labelled 40 px buttons, however long its texts", async (t) => {
  const page = await openPost(t, block(12), PHONE);
  const menu = page.locator(".lines-menu");

  await touch(page, await numberAt(codeOf(page), 8));
  await menuInSight(page);

  assert.deepEqual(
    await menu.locator(".d-button-label:visible").allInnerTexts(),
    ["Copy link", "Copy lines", "Quote"]
  );

  for (const more of ["", " Zwischenablagenverknüpfung".repeat(4)]) {
    await menu
      .locator(".d-button-label, [role=status]")
      .evaluateAll((all, text) => all.forEach((one) => one.append(text)), more);

    const row = await menu.boundingBox();
    assert.ok(row.height < 50, `${row.height} px high`);

    for (const button of await menu.locator("button").all()) {
      const { x, y, width, height } = await button.boundingBox();

      assert.ok(width >= 40 && height >= 40, `${width} by ${height}`);
      assert.ok(y === row.y && x >= 0 && x + width <= 320.5, `at ${x}, ${y}`);
    }
  }
});

test("after a copy the menu says so, and then leaves with the pick", async (t) => {
  const page = await openPost(t, block(12), PHONE);

  await touch(page, await numberAt(codeOf(page), 8));
  await assertPick(page, [8], "p-101-code-1-L8");

  const hold = await page.addStyleTag({
    content: ".lines-menu { animation-play-state: paused !important }",
  });
  await page.locator(".lines-menu__copy").tap();
  await menuSays(page, "Lines copied");

  await hold.evaluate((style) => style.remove());
  await assertPick(page, []);
});
