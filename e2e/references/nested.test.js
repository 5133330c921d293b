import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  follow,
  isInSight,
  pick,
  PROSE,
  scrollTo,
} from "../readers/reader.js";
import { openPage } from "../support/harness.js";
import { openTopic, url } from "./forum.js";

const NESTED = "?view=nested";

const THREAD = `/t/retries/1${NESTED}`;

function shownPosts(page) {
  return page
    .locator("article")
    .evaluateAll((posts) => posts.map(({ dataset }) => +dataset.postNumber));
}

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
  assert.deepEqual(await shownPosts(page), [1, 3]);
});

test("there, links lead to another post, and within the one shown", async (t) => {
  const page = await openTopic(
    t,
    [
      `[far](${url("1-L150", { post: 2 })})\n\n${PROSE}`,
      `${PROSE}${block(200)}\nSee line 7.`,
    ],
    { path: THREAD }
  );

  await page.getByRole("link", { name: "far" }).click();
  await assertShown(page, [150], "p-102-code-1-L150");

  await page.locator("lines-mention").press("Enter");
  await assertShown(page, [7], "p-102-code-1-L7");
});

test("a pick in a reply leaves a reload and Back on the whole thread", async (t) => {
  const page = await openPage(t, { path: THREAD });
  const code = page
    .locator("[data-post-number='3'] .cooked > pre > code")
    .first();
  const fragment = "p-103-code-1-L100";

  await scrollTo(code, 200);
  await pick(code, 3);
  await assertPick(page, [3], fragment);

  await page.reload();
  await assertShown(page, [3], fragment);
  assert.deepEqual(await shownPosts(page), [1, 2, 3, 4]);

  await follow(page, "/t/notes/2");
  await page.goBack();
  await assertShown(page, [3], fragment);
  assert.deepEqual(await shownPosts(page), [1, 2, 3, 4]);
});

test("a mention of code that is on the page goes there in place", async (t) => {
  const page = await openTopic(
    t,
    [
      "A question.",
      block(20, { header: "python" }) + PROSE,
      PROSE,
      { raw: "Line 7 never runs.", reply_to_post_number: 2 },
    ],
    { path: THREAD }
  );
  const entries = await page.evaluate(() => history.length);

  await page.getByText("never runs").scrollIntoViewIfNeeded();
  await page.locator("lines-mention").click();

  await assertShown(page, [7], "p-102-code-1-L7");
  assert.deepEqual(await shownPosts(page), [1, 2, 4, 3]);
  assert.equal(await page.evaluate(() => history.length), entries);
});

test("a link to code in another branch opens that branch, and Back returns", async (t) => {
  const page = await openTopic(
    t,
    ["A question.", block(9), `[there](${url("1-L4", { post: 2 })})`],
    { path: THREAD }
  );

  await follow(page, "/t/retries/1/3");
  await page.getByRole("link", { name: "there" }).click();
  await assertShown(page, [4], "p-102-code-1-L4");
  assert.deepEqual(await shownPosts(page), [1, 2]);

  await page.goBack();
  await codeOf(page).waitFor({ state: "detached" });
  assert.deepEqual(await shownPosts(page), [1, 3]);
});
