import assert from "node:assert/strict";
import { test } from "node:test";
import { fence, PROSE, settle } from "../readers/reader.js";
import { edit, quote, requests, show } from "../references/forum.js";
import {
  blockOf,
  FIXED,
  linesWith,
  openTopic,
  ORIGINAL,
  python,
} from "./topic.js";

const SIGNS = ".lines-changed, .lines-after-removal, .lines-compare-cmd";

const calls = (count, name = "call") =>
  Array.from({ length: count }, (_, at) => `${name}(${at});`).join("\n");

function label(pre) {
  return pre.locator(".lines-compare-cmd").getAttribute("title");
}

/** Leaves only the last post loaded, as on arriving late in a long topic. */
async function unloadEarlierPosts(page) {
  await page.evaluate(() => {
    const [topic] = window.playground.topics;

    Object.defineProperty(topic, "postStream", {
      get: () => ({ posts: topic.posts.slice(-1) }),
    });
  });
}

test("a revision is marked, and its button names the original", async (t) => {
  const page = await openTopic(t, [python(ORIGINAL), "Hm.", python(FIXED)]);
  const pre = blockOf(page, 3);

  assert.equal(await label(pre), "Compare with post 1 by sample_ada");
  assert.deepEqual(await linesWith(pre, "lines-changed"), [8, 9]);
  assert.deepEqual(await linesWith(pre, "lines-after-removal"), [5]);
  assert.equal(await blockOf(page, 1).locator(SIGNS).count(), 0);
  assert.deepEqual(await requests(page), []);

  await edit(page, 3, python(ORIGINAL.replace("sums = {}", "sums = dict()")));
  await pre.locator(".lines-compare-cmd").waitFor();
  assert.deepEqual(await linesWith(pre, "lines-changed"), [4]);

  await show(page, [python(ORIGINAL) + python(FIXED)]);
  assert.equal(
    await label(blockOf(page, 1)),
    "Compare with code block 1 of this post"
  );
});

test("what takes no part shows nothing", async (t) => {
  const [before, after] = [python(ORIGINAL), python(FIXED)];
  const spoiler = (text) => `<div class="spoiler">\n${text}\n</div>`;
  const log = (last) =>
    fence(`${calls(6, "09:14:00 INFO job")}\n09:14:01 ERROR ${last}`);
  const cases = {
    "an exact copy": [before, before],
    "an excerpt": [
      before,
      python(ORIGINAL.split("\n").slice(2, 10).join("\n")),
    ],
    "four lines": [fence(calls(4)), fence(`${calls(3)}\nother();`)],
    logs: [log("disk"), log("network")],
    "a quoted revision": [before, quote(FIXED)],
    "a quoted original": [quote(ORIGINAL, { topic: 2 }), after],
    "a plain quotation": [before.replaceAll("\n", "\n> "), after],
    "a revision in a spoiler": [before, spoiler(after)],
    "an original in a spoiler": [spoiler(before), after],
    "a hidden post": [{ raw: before, hidden: true }, after],
    "a deleted post": [{ raw: before, deleted_at: "2026-01-01" }, after],
  };

  // This pair is found in the same pass, so the others have had their turn.
  const control = [fence(calls(5, "a")), fence(`${calls(5, "a")}\nb();`)];
  const page = await openTopic(t, []);

  for (const [name, posts] of Object.entries(cases)) {
    await show(page, [...posts, ...control]);
    await blockOf(page, 4).locator(".lines-compare-cmd").waitFor();
    assert.equal(await blockOf(page, 2).locator(SIGNS).count(), 0, name);
  }

  await show(page, [before, after], { settings: { show_changes: false } });
  assert.equal(await page.locator(SIGNS).count(), 0, "the setting");
});

test("posts that are not loaded are asked for once the copy's post is near", async (t) => {
  const page = await openTopic(t, [], {
    viewport: { width: 1200, height: 600 },
  });
  const answer = {
    raw: PROSE.repeat(3) + python(FIXED),
    reply_to_post_number: 3,
  };

  await unloadEarlierPosts(page);
  await show(page, ["Hello.", PROSE.repeat(3), python(ORIGINAL), answer]);
  assert.deepEqual(await requests(page), []);
  assert.equal(await page.locator(SIGNS).count(), 0);

  await blockOf(page, 4).scrollIntoViewIfNeeded();
  assert.equal(
    await label(blockOf(page, 4)),
    "Compare with post 3 by sample_ada"
  );
  assert.deepEqual(await requests(page), [
    "/posts/by_number/1/1.json",
    "/posts/by_number/1/3.json",
  ]);
});

test("past the bounds nothing is shown", async (t) => {
  const pair = (count) => [
    fence(calls(count)),
    fence(`a();\n${calls(count - 1)}`),
  ];
  const page = await openTopic(t, pair(2000));

  await blockOf(page, 2).locator(".lines-compare-cmd").waitFor();

  for (const count of [2001, 20_000]) {
    await show(page, pair(count));
    assert.equal(await page.locator(SIGNS).count(), 0);
  }

  const alike = (name) =>
    Array.from({ length: 500 }, (_, at) =>
      fence(`${calls(5)}\n${name}${at}();`)
    );

  await show(page, [alike("a").join(""), alike("b").join("")]);

  const blocks = page.locator('article[data-post-id="102"] pre');
  for (const index of [0, 50, 100, 150, 200, 499]) {
    await blocks.nth(index).scrollIntoViewIfNeeded();
    await settle(page);
  }

  assert.deepEqual(await linesWith(blocks.first(), "lines-changed"), [6]);
  assert.equal(await blocks.last().locator(SIGNS).count(), 0);
});
