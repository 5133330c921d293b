import assert from "node:assert/strict";
import { test } from "node:test";
import { openTopic, requests } from "../references/forum.js";
import { openPage } from "../support/harness.js";
import {
  assertPick,
  block,
  codeOf,
  follow,
  isInSight,
  LONG,
  openPost,
  pick,
  picked,
  PROSE,
  scrollTo,
} from "./reader.js";

const TOPIC = "/t/retries/1";
const QUOTE = `[quote="sample_ada, post:1, topic:2"]${block(2)}[/quote]\n`;

/** Opens a topic whose second post, with id 102, is `markdown`, out of sight. */
async function openReply(t, markdown) {
  const page = await openPage(t);

  await page.evaluate(
    async (posts) => {
      await window.playground.renderPosts(posts.map(window.playground.cook));
    },
    [PROSE, markdown, PROSE]
  );
  return page;
}

async function assertShown(page, lines, fragment) {
  await page.locator(".lines-picked").first().waitFor();
  await assertPick(page, lines, fragment);
  assert.ok(await isInSight(page.locator(".lines-picked").first()), "lines");
  assert.ok(await isInSight(page.locator(".lines-menu")), "menu");
}

for (const [name, path] of [
  ["its post's address", TOPIC],
  ["an address that core has moved on to another post", `${TOPIC}/2`],
]) {
  test(`a fresh load opens a link with ${name}`, async (t) => {
    const fragment = "p-101-code-1-L9-L11";
    const page = await openPage(t, { path: `${path}#${fragment}` });

    await assertShown(page, [9, 10, 11], fragment);
    assert.equal(new URL(page.url()).pathname, TOPIC);
  });
}

for (const [name, markdown, place, lines] of [
  ["a second block", block(3) + PROSE + block(5), "2-L2-L3", [2, 3]],
  ["a tall, wide block", block(300, { tail: LONG }), "1-L250", [250]],
  [
    "a wrapped block",
    block(99, { header: "text overflow=wrap", tail: LONG }),
    "1-L80",
    [80],
  ],
  ["10,000 lines", block(10_000), "1-L9000", [9000]],
  [
    "closed details",
    `${PROSE}[details=More]${block(99)}[/details]`,
    "1-L70",
    [70],
  ],
  [
    "a block with start=",
    block(5, { header: "text start=40" }),
    "1-L41-L42",
    [2, 3],
  ],
]) {
  test(`a link reaches ${name} from this topic and from another`, async (t) => {
    const page = await openReply(t, markdown);
    const fragment = `p-102-code-${place}`;

    await follow(page, `${TOPIC}/2#${fragment}`);
    await assertShown(page, lines, fragment);

    await follow(page, "/t/notes/2");
    await assertPick(page, []);

    await follow(page, `${TOPIC}/2#${fragment}`);
    await assertShown(page, lines, fragment);
  });
}

test("an outdated link lands on the post", async (t) => {
  const page = await openReply(t, block(5, { header: "text start=10" }));

  for (const place of [
    "102-code-2-L10",
    "102-code-1-L9",
    "102-code-1-L15-L16",
    "102-code-0-L10",
    "999-code-1-L10",
  ]) {
    await follow(page, `${TOPIC}/3`);
    await follow(page, `${TOPIC}/2#p-${place}`);

    assert.deepEqual(await picked(page), [], place);
    assert.ok(await isInSight(page.locator("#post_2")), place);
  }
});

test("a fragment typed into the address opens its lines", async (t) => {
  const page = await openReply(t, block(5));

  await page.evaluate(() => (location.hash = "p-102-code-1-L4-L3"));
  await assertShown(page, [3, 4], "p-102-code-1-L3-L4");
});

test("a quote, expanded or not, does not shift the count", async (t) => {
  const page = await openPost(t, QUOTE + block(4));
  const own = page.locator(".topic-body > .cooked > pre > code");

  await pick(own, 2);
  await assertPick(page, [2], "p-101-code-1-L2");

  await page.locator(".quote-toggle").click();
  await page.locator(".expanded-quote pre").first().waitFor();
  await follow(page, `${TOPIC}#p-101-code-1-L3`);

  await assertShown(page, [3], "p-101-code-1-L3");
  assert.equal(await own.locator(".lines-picked").count(), 1);
});

test("a pick comes back when its post is rendered again", async (t) => {
  const page = await openPost(t, block(200));

  await follow(page, `${TOPIC}#p-101-code-1-L150`);
  const before = await codeOf(page).elementHandle();
  await page.evaluate(() => window.playground.redraw());

  assert.equal(await before.evaluate(({ isConnected }) => isConnected), false);
  await assertShown(page, [150], "p-101-code-1-L150");
});

test("clearing keeps the post that the address has moved on to", async (t) => {
  const page = await openPost(t, block(3));

  await pick(codeOf(page), 2);
  await assertPick(page, [2], "p-101-code-1-L2");
  await page.evaluate(
    (path) => history.replaceState(null, "", path + location.hash),
    `${TOPIC}/7`
  );
  await page.keyboard.press("Escape");

  await assertPick(page, []);
  assert.equal(new URL(page.url()).pathname, `${TOPIC}/7`);
});

test("scrolling back to the picked post puts its link back", async (t) => {
  const page = await openPost(t, block(3));

  await pick(codeOf(page), 2);
  await assertPick(page, [2], "p-101-code-1-L2");
  await page.evaluate((path) => {
    history.replaceState(null, "", path);
    window.playground
      .lookup("app-events")
      .trigger("topic:current-post-changed", { post: { id: 101 } });
  }, `${TOPIC}/7`);

  await assertPick(page, [2], "p-101-code-1-L2");
});

for (const [name, rendersAnew] of [
  ["scrolls to", false],
  ["renders", true],
]) {
  test(`a link to other lines wins over the pick as core ${name} their post`, async (t) => {
    const page = await openPost(t, block(9));

    await pick(codeOf(page), 8);
    await assertPick(page, [8], "p-101-code-1-L8");
    await page.evaluate((anew) => {
      const { lookup, redraw } = window.playground;
      const events = lookup("app-events");

      events.one("post:highlight", () =>
        anew
          ? redraw()
          : events.trigger("topic:current-post-changed", { post: { id: 101 } })
      );
    }, rendersAnew);
    await follow(page, `${TOPIC}#p-101-code-1-L4`);

    assert.deepEqual(await picked(page), [4]);
    await assertShown(page, [4], "p-101-code-1-L4");
  });
}

for (const path of ["/", "/?core=3.5"]) {
  test(`at ${path}, the address keeps the link while its lines are in sight`, async (t) => {
    const page = await openTopic(t, [PROSE, block(6), PROSE.repeat(3)], {
      path,
    });
    const fragment = "p-102-code-1-L3";

    async function pathAfterScroll(top) {
      await scrollTo(codeOf(page), top);
      await page.evaluate(() => window.playground.scrolledTo(3));
      return new URL(page.url()).pathname;
    }

    await follow(page, `${TOPIC}/2#${fragment}`);
    await assertShown(page, [3], fragment);

    assert.equal(await pathAfterScroll(100), `${TOPIC}/2`);
    await assertPick(page, [3], fragment);

    await page.evaluate(() => window.playground.scrolledTo(2));
    assert.equal(await pathAfterScroll(-900), `${TOPIC}/3`);

    assert.equal(await pathAfterScroll(100), `${TOPIC}/2`);
    await assertPick(page, [3], fragment);
  });
}

test("a link follows its post to another topic, and Back is no trap", async (t) => {
  const fragment = "p-102-code-1-L3";
  const page = await openTopic(t, [PROSE], {
    elsewhere: [PROSE, PROSE, { id: 102, raw: block(6) + PROSE }],
  });

  await follow(page, `${TOPIC}/2#${fragment}`);
  await assertShown(page, [3], fragment);
  assert.equal(new URL(page.url()).pathname, "/t/notes/2/3");

  await page.goBack();
  await assertPick(page, []);
  assert.equal(new URL(page.url()).pathname, `${TOPIC}/2`);
  assert.deepEqual(await requests(page), ["/posts/102.json"]);
});

test("a link to a post that the reader cannot see says so, but a failed request does not", async (t) => {
  const page = await openTopic(t, [PROSE], {
    elsewhere: [{ id: 102, raw: block(6) }],
  });

  for (const [status, toasts] of [
    [502, 0],
    [403, 1],
  ]) {
    await page.evaluate((to) => (window.playground.server.status = to), status);
    await follow(page, `${TOPIC}/2#p-102-code-1-L3`);

    assert.equal(await page.locator(".fk-d-toast").count(), toasts);
  }
  await assertPick(page, []);
});
