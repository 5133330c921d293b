import assert from "node:assert/strict";
import { test } from "node:test";
import { edit, openTopic } from "../references/forum.js";
import {
  assertPick,
  block,
  codeOf,
  fence,
  follow,
  menuItem,
  menuSays,
  pick,
  picked,
  settle,
} from "./reader.js";

const CODE = fence("z();\na();\nb();");
const FRAGMENT = "p-102-code-1-L2-L3";

const openThread = (t) => openTopic(t, ["A question.", CODE, "A reply."]);

/** Takes a post off the page, as core does with one that is far from the screen. */
async function takeOff(page, postId) {
  await page.evaluate((id) => {
    const [topic] = window.playground.topics;
    const article = document.querySelector(`article[data-post-id="${id}"]`);
    // The menu's host only visits a post.
    const parts = article.querySelectorAll(":not(.lines-menu-host)");

    window.left = [article, ...parts].map((element) => new WeakRef(element));
    window.allPosts = topic.posts;
    topic.posts = topic.posts.filter((post) => post.id !== id);
  }, postId);
  await settle(page);
}

async function bringBack(page, markdown) {
  await page.evaluate((text) => {
    const { cook, topics } = window.playground;

    if (text) {
      window.allPosts[1].cooked = cook(text);
    }
    topics[0].posts = window.allPosts;
  }, markdown);
  await settle(page);
}

/** The tag names of the elements that were taken off and are still in memory. */
async function stillKept(page) {
  const session = await page.context().newCDPSession(page);

  // The browser itself remembers what was last pressed.
  await page.locator("h1").click();
  await settle(page);
  await session.send("HeapProfiler.collectGarbage");

  return page.evaluate(() =>
    window.left.flatMap((element) => element.deref()?.localName ?? [])
  );
}

for (const [name, makePick] of [
  ["the pointer", (page) => pick(codeOf(page), 2, 3)],
  ["a link", (page) => follow(page, `/t/retries/1/2#${FRAGMENT}`)],
  [
    "the keys",
    async (page) => {
      await page.locator(".lines-pick-cmd").press("Enter");
      await settle(page);
      await page.keyboard.press("ArrowDown");
      await page.keyboard.press("Shift+ArrowDown");
    },
  ],
]) {
  test(`a pick by ${name} lets go of a post that has left the page, and returns with it`, async (t) => {
    const page = await openThread(t);

    await makePick(page);
    await assertPick(page, [2, 3], FRAGMENT);

    await takeOff(page, 102);
    assert.deepEqual(await stillKept(page), []);

    await bringBack(page);
    await assertPick(page, [2, 3], FRAGMENT);
  });
}

test("a pick lets go of another post that had the focus before it", async (t) => {
  const page = await openThread(t);

  await page.locator("#post_3 .post-number").focus();
  await pick(codeOf(page), 2, 3);
  await takeOff(page, 103);

  assert.deepEqual(await stillKept(page), []);
  await assertPick(page, [2, 3], FRAGMENT);
});

test("the menu lets go of a block that was copied from and then edited", async (t) => {
  const page = await openThread(t);

  await pick(codeOf(page), 2, 3);
  await menuItem(page, "Copy lines").click();
  await menuSays(page, "Lines copied");
  await page.evaluate(() => {
    window.left = [new WeakRef(document.querySelector("#post_2 code"))];
  });
  await edit(page, 2, `${CODE}\nMore words.`);

  assert.deepEqual(await stillKept(page), []);
  await assertPick(page, [2, 3], FRAGMENT);
});

test("a pick follows an edit that was made while its post was away", async (t) => {
  const page = await openThread(t);
  const changed = page.getByText("The code has changed since.");

  await pick(codeOf(page), 2, 3);
  await takeOff(page, 102);
  await bringBack(page, fence("y();\nz();\na();\nb();"));
  await assertPick(page, [3, 4], "p-102-code-1-L3-L4");
  assert.equal(await changed.count(), 0);

  for (const markdown of [fence("y();\nz();\na(1);\nb();"), undefined]) {
    await takeOff(page, 102);
    await bringBack(page, markdown);
    await assertPick(page, [3, 4], "p-102-code-1-L3-L4");
    assert.equal(await changed.count(), 1);
  }

  await takeOff(page, 102);
  await bringBack(page, "Never mind.");
  await assertPick(page, []);
  assert.equal(await page.getByText("no longer in the post").count(), 1);
});

test("Escape, or another pick, ends a pick whose post is away", async (t) => {
  const page = await openTopic(t, ["A question.", CODE, block(3)]);

  await pick(codeOf(page), 2, 3);
  await takeOff(page, 102);
  await page.keyboard.press("Escape");
  await bringBack(page);
  await assertPick(page, []);

  await pick(codeOf(page), 2, 3);
  await takeOff(page, 102);
  await pick(codeOf(page), 1);
  await bringBack(page);
  assert.deepEqual(await picked(page), [1]);
  await assertPick(page, [1], "p-103-code-1-L1");
});
