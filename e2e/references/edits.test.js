import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  fence,
  follow,
  pick,
  settle,
} from "../readers/reader.js";
import { readClipboard } from "../support/harness.js";
import { edit, openTopic } from "./forum.js";

const BEFORE = fence("z();\na();\nb();");
const LINK = "/t/retries/1#p-101-code-1-L2-L3-h3c1ca63d";

/** Each is an edit, the lines marked after it, their place, and whether they changed. */
const EDITS = [
  ["lines above", fence("x\ny\nz();\na();\nb();"), [4, 5], "1-L4-L5", false],
  ["a block above", block(3) + BEFORE, [2, 3], "2-L2-L3", false],
  ["a copy elsewhere", BEFORE + BEFORE, [2, 3], "1-L2-L3", false],
  ["two copies", block(3) + BEFORE + BEFORE, [2, 3], "1-L2-L3", true],
  ["a change in them", fence("z();\na(1);\nb();"), [2, 3], "1-L2-L3", true],
  ["a shorter block", fence("z();\na();"), [2], "1-L2", true],
];

async function assertMarked(page, [name, , lines, place, changed]) {
  await assertPick(page, lines, `p-101-code-${place}`);

  const menu = await page.locator(".lines-menu").textContent();
  assert.equal(menu.includes("The code has changed since."), changed, name);
}

test("Copy link ends in the lines' fingerprint", async (t) => {
  const page = await openTopic(t, [BEFORE]);

  await pick(codeOf(page), 2, 3);
  await page.locator(".lines-menu__link").click();
  assert.equal(await readClipboard(page), new URL(LINK, page.url()).href);
});

test("a link follows its lines, or says that they changed", async (t) => {
  const page = await openTopic(t, [BEFORE]);

  for (const row of EDITS) {
    await edit(page, 1, row[1]);
    await follow(page, LINK);
    await assertMarked(page, row);

    await page.keyboard.press("Escape");
    await assertPick(page, []);
  }
});

test("a live pick does the same, and still does when the saved post is announced", async (t) => {
  const page = await openTopic(t, [BEFORE]);

  for (const row of EDITS) {
    await edit(page, 1, BEFORE);
    await follow(page, LINK);
    await edit(page, 1, row[1]);
    await assertMarked(page, row);

    await page.evaluate(() =>
      window.playground.lookup("app-events").trigger("post:highlight", 1)
    );
    await settle(page);
    await assertMarked(page, row);

    await page.keyboard.press("Escape");
    await assertPick(page, []);
  }
});

test("lines that are gone are said to be", async (t) => {
  const page = await openTopic(t, [BEFORE]);
  const toast = page.getByText("Those lines are no longer in the post.");

  await follow(page, LINK);
  await edit(page, 1, "Never mind.");
  await toast.evaluate((element) => element.remove());
  await assertPick(page, []);

  await follow(page, LINK);
  await toast.waitFor();
});

test("near misses and ranges past the end find their lines", async (t) => {
  const page = await openTopic(t, [block(8)]);

  for (const [typed, lines, written] of [
    ["L3-5", [3, 4, 5], "L3-L5"],
    ["l3", [3], "L3"],
    ["L6-L99", [6, 7, 8], "L6-L8"],
  ]) {
    await follow(page, `/t/retries/1#p-101-code-1-${typed}`);
    await assertPick(page, lines, `p-101-code-1-${written}`);
  }
});
