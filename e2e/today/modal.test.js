import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  LAPTOP,
  openPost,
  pick,
  settle,
} from "../readers/reader.js";

async function expand(page, index = 0) {
  const copy = page.locator(".fullscreen-code-modal pre > code");

  await page.locator(".fullscreen-cmd").nth(index).dispatchEvent("click");
  await copy.waitFor();
  await settle(page);
  return copy;
}

test("a modal that arrives late gets the lines of its own block", async (t) => {
  const page = await openPost(t, block(3) + block(5));

  for (const [index, count] of [
    [1, 5],
    [0, 3],
  ]) {
    const copy = await expand(page, index);
    assert.equal(await copy.locator(".lines-line").count(), count);

    await page.keyboard.press("Escape");
    await copy.waitFor({ state: "detached" });
  }
});

// The modal of 3.5 is there at once, which keeps this apart from the test above.
for (const path of ["/", "/?core=3.5"]) {
  test(`at ${path}, keys still scroll the modal once its pick is scrolled away`, async (t) => {
    const page = await openPost(t, block(200), { ...LAPTOP, path });
    const body = page.locator(".d-modal__body");
    const copy = await expand(page);

    await pick(copy, 2);
    await assertPick(page, [2], "p-101-code-1-L2");
    await body.evaluate((element) => element.scrollTo(0, 1500));
    await page.locator(".lines-menu").waitFor({ state: "detached" });

    assert.ok(await body.evaluate((element) => element.matches(":focus")));

    await page.keyboard.press("Home");
    await page.locator(".lines-menu").waitFor();
  });
}

test("the focus stays in the modal when a pick from the post is cleared there", async (t) => {
  const page = await openPost(t, block(9), { path: "/?core=3.5" });

  await pick(codeOf(page), 2);
  await expand(page);
  await page.locator(".lines-menu").focus();
  await page.keyboard.press("Escape");

  await assertPick(page, []);
  assert.equal(await page.locator(".d-modal:focus-within").count(), 1);
});
