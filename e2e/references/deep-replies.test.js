import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  follow,
  isInSight,
  pick,
  scrollTo,
  settle,
} from "../readers/reader.js";
import { openTopic, requests } from "./forum.js";

const TOPIC = "/t/retries/1";

const range = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);

/** Post 2 has the replies 3 to 6, and 7 to 9 go down from 3. The rest are roots. */
const PARENTS = { 3: 2, 4: 2, 5: 2, 6: 2, 7: 3, 8: 7, 9: 8 };
const THREAD = range(1, 29).map((number) => ({
  raw: block(4),
  reply_to_post_number: PARENTS[number],
}));

const AT_FIRST = [1, 2, 3, 7, 8, 4, 5, ...range(10, 28)];

const openThread = (t) =>
  openTopic(t, THREAD, { path: `${TOPIC}?view=nested` });

const pathOf = (page) => new URL(page.url()).pathname;

function shownPosts(page) {
  return page
    .locator("article")
    .evaluateAll((posts) => posts.map(({ dataset }) => +dataset.postNumber));
}

/** Opens the topic anew at `path`. A reload would lose the test's posts. */
async function arriveAt(page, path) {
  await follow(page, "/t/notes/2");
  await page.evaluate((address) => {
    history.pushState(null, "", address);
    window.playground.lookup("router").enterTopic();
  }, path);
  await settle(page);
}

async function assertShown(page, postNumber) {
  const line = page.locator(`[data-post-number="${postNumber}"] .lines-picked`);

  await line.waitFor();
  await assertPick(page, [3], `p-${100 + postNumber}-code-1-L3`);
  assert.ok(await isInSight(line));
}

test("the playground loads 20 roots, with three children each, three deep", async (t) => {
  const page = await openThread(t);
  const loaded = await page.evaluate(() =>
    window.playground.topics[0].postStream.posts.map((post) => post.post_number)
  );

  assert.deepEqual(await shownPosts(page), AT_FIRST);
  assert.deepEqual(loaded, [...AT_FIRST.slice(1), 1]);
});

test("the address of a pick in a reply that loads later leads to its lines", async (t) => {
  const page = await openThread(t);
  const code = page.locator("[data-post-number='6'] code");

  await page.evaluate(() => (window.playground.topics[0].expanded = [2]));
  await settle(page);
  await scrollTo(code, 200);
  await pick(code, 3);
  await assertShown(page, 6);

  await arriveAt(page, page.url());
  await assertShown(page, 6);
});

for (const [name, from, postNumber, branch] of [
  ["a fourth reply", TOPIC, 6, [1, 2, 6]],
  ["a fourth level", TOPIC, 9, [1, 2, 3, 7, 8, 9]],
  ["a 21st root", TOPIC, 29, [1, 29]],
  ["a fourth reply in a branch", `${TOPIC}/2`, 6, [1, 2, 6]],
]) {
  test(`a link to ${name} opens its branch, and Back is no trap`, async (t) => {
    const page = await openThread(t);

    await arriveAt(page, `${from}#p-${100 + postNumber}-code-1-L3`);
    await assertShown(page, postNumber);
    assert.equal(pathOf(page), `${TOPIC}/${postNumber}`);
    assert.deepEqual(await shownPosts(page), branch);

    await page.goBack();
    await assertPick(page, []);
    assert.equal(pathOf(page), from);
    assert.deepEqual(
      (await requests(page)).filter((path) => !path.includes("by_number")),
      [`/posts/${100 + postNumber}.json`]
    );
  });
}

test("so does such an address when it is pasted into the open topic", async (t) => {
  const page = await openThread(t);

  await page.evaluate(() => (location.hash = "p-109-code-1-L3"));
  await assertShown(page, 9);
});

test("a reply that is loaded but folded away is opened in its branch", async (t) => {
  const page = await openThread(t);

  await page.evaluate(() => {
    document.querySelector("[data-post-number='8'] .cooked").remove();
    location.hash = "p-108-code-1-L3";
  });
  await page.waitForURL(({ pathname }) => pathname === `${TOPIC}/8`);
});

test("a reply that is drawn while it is being looked for is shown where it is", async (t) => {
  const page = await openThread(t);

  await page.evaluate(() => {
    window.playground.server.hold = new Promise((go) => (window.answer = go));
  });
  await arriveAt(page, `${TOPIC}#p-106-code-1-L3`);
  await page.evaluate(() => (window.playground.topics[0].expanded = [2]));
  await assertShown(page, 6);

  await page.evaluate(() => window.answer());
  await settle(page);
  assert.equal(pathOf(page), TOPIC);
});
