import assert from "node:assert/strict";
import { test } from "node:test";
import { assertPick, block, isInSight, PROSE } from "../readers/reader.js";
import { openPage } from "../support/harness.js";
import { openTopic, url } from "./forum.js";

const NESTED = "?view=nested";

async function assertShown(page, lines, fragment) {
  await assertPick(page, lines, fragment);
  assert.equal(await page.locator("article[id]").count(), 0);
  assert.ok(await isInSight(page.locator(".lines-picked").first()));
}

test("a fresh load of a nested-replies topic opens a link", async (t) => {
  const fragment = "p-103-code-1-L100";
  const page = await openPage(t, {
    path: `/t/retries/1/3${NESTED}#${fragment}`,
  });

  await assertShown(page, [3], fragment);
});

test("there, links lead to another post, and within the one shown", async (t) => {
  const page = await openTopic(
    t,
    [
      `[far](${url("1-L150", { post: 2 })})\n\n${PROSE}`,
      `${PROSE}${block(200)}\nSee line 7.`,
    ],
    { path: `/t/retries/1${NESTED}` }
  );

  await page.getByRole("link", { name: "far" }).click();
  await assertShown(page, [150], "p-102-code-1-L150");

  await page.locator("lines-mention").press("Enter");
  await assertShown(page, [7], "p-102-code-1-L7");
});
