import assert from "node:assert/strict";
import { test } from "node:test";
import { readClipboard } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  LAPTOP,
  lineOf,
  LONG,
  menuInSight,
  menuSays,
  numberAt,
  openPost,
  pick,
  PROSE,
  scrollTo,
  settle,
} from "./reader.js";

test("clicks pick, extend and clear, with no history entry", async (t) => {
  const page = await openPost(t, block(6) + block(3));
  const [first, second] = [codeOf(page), codeOf(page, 1)];
  const entries = await page.evaluate(() => history.length);

  for (const [act, lines, fragment] of [
    [() => pick(first, 2), [2], "p-101-code-1-L2"],
    [() => pick(first, 2), []],
    [() => pick(first, 2, 4), [2, 3, 4], "p-101-code-1-L2-L4"],
    [() => pick(first, 3), [3], "p-101-code-1-L3"],
    [() => pick(first, 5, 4), [4, 5], "p-101-code-1-L4-L5"],
    [() => pick(second, 1), [1], "p-101-code-2-L1"],
    [() => page.keyboard.press("Escape"), []],
    [() => pick(second, 3), [3], "p-101-code-2-L3"],
    [() => page.getByRole("button", { name: "Clear" }).click(), []],
  ]) {
    await act();
    await assertPick(page, lines, fragment);
  }

  assert.equal(await page.evaluate(() => history.length), entries);
});

for (const [name, markdown, scroll, line] of [
  ["a plain block", block(8), {}, 3],
  [
    "a block scrolled both ways",
    block(90, { tail: LONG }),
    { top: 800, left: 300 },
    49,
  ],
  [
    "a wrapped block",
    block(5, { header: "text overflow=wrap", tail: LONG }),
    {},
    2,
  ],
  ["the end of 10,000 lines", block(10_000), { top: 1e6 }, 9_998],
]) {
  test(`a drag picks a range in ${name}, and selects no text`, async (t) => {
    const page = await openPost(t, markdown);
    const code = codeOf(page);
    await code.evaluate((element, to) => element.scrollTo(to), scroll);
    await settle(page);

    await page.mouse.move(...(await numberAt(code, line + 2)));
    await page.mouse.down();
    await page.mouse.move(...(await numberAt(code, line)), { steps: 3 });
    await page.mouse.up();

    await assertPick(
      page,
      [line, line + 1, line + 2],
      `p-101-code-1-L${line}-L${line + 2}`
    );
    assert.equal(await page.evaluate(() => `${getSelection()}`), "");
    assert.equal(
      await code.evaluate(({ scrollLeft }) => scrollLeft),
      scroll.left ?? 0
    );
  });
}

for (const [name, from, y, last] of [
  ["end", 3, 640, 120],
  ["start", 118, 10, 1],
]) {
  test(`a drag held past the ${name} of a tall block scrolls it`, async (t) => {
    const page = await openPost(t, block(120) + PROSE, LAPTOP);
    const code = codeOf(page);

    await lineOf(code, from).scrollIntoViewIfNeeded();
    await scrollTo(code, 80);

    const [x, start] = await numberAt(code, from);
    await page.mouse.move(x, start);
    await page.mouse.down();
    await page.mouse.move(x, y);
    await lineOf(code, last).and(page.locator(".lines-picked")).waitFor();
    await page.mouse.up();

    await menuSays(
      page,
      `Lines ${Math.min(from, last)}–${Math.max(from, last)}`
    );
    await menuInSight(page);
  });
}

test("text is selected as before, and never with the menu's words", async (t) => {
  const page = await openPost(t, `${block(4)}\nAfter.`);
  const code = codeOf(page);
  const from = await lineOf(code, 1).boundingBox();
  const to = await lineOf(code, 3).boundingBox();

  await page.mouse.move(from.x + 1, from.y + 8);
  await page.mouse.down();
  await page.mouse.move(to.x + 200, to.y + 8, { steps: 3 });
  await page.mouse.up();
  await page.keyboard.press("ControlOrMeta+c");
  assert.equal(await readClipboard(page), "line 1\nline 2\nline 3");
  await assertPick(page, []);

  await pick(code, 4);
  assert.equal(await page.evaluate(() => `${getSelection()}`), "");

  await page.locator(".topic-body > .cooked").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  assert.match(
    await readClipboard(page),
    /^\s*line 1\nline 2\nline 3\nline 4\s+After\.\s*$/
  );
});

test("with line_links off, nothing picks", async (t) => {
  const page = await openPost(t, block(3), { settings: { line_links: false } });

  await pick(codeOf(page), 2);
  await assertPick(page, []);
  assert.equal(await page.locator(".lines-pick-cmd").count(), 0);

  await page.evaluate(() =>
    window.playground.routeTo("/t/retries/1#p-101-code-1-L2")
  );
  await assertPick(page, [], "p-101-code-1-L2");
});
