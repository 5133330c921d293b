import assert from "node:assert/strict";
import { test } from "node:test";
import { block, PROSE, scrollTo, settle } from "../readers/reader.js";
import { assertNear } from "../support/drawing.js";
import { openPage } from "../support/harness.js";
import {
  numbered,
  openTopic,
  quote,
  redraw,
  requests,
  show,
  SOURCE,
  url,
} from "./forum.js";

const PART = "wait(0);\n  return";

/** A quote, a onebox and an inline link, all of one post. */
function references(source) {
  const link = url("1-L18", source);
  return `${quote(PART, source)}\n${link}\n\nSee ${link} too.`;
}

function drawn(page) {
  return page
    .locator("aside .lines-number > .lines-body, [data-lines-label]")
    .count();
}

test("a loaded post costs no request", async (t) => {
  const page = await openTopic(t, [SOURCE, `${references({})} Line 12.`]);

  assert.equal(await drawn(page), 3);
  assert.deepEqual(await requests(page), []);
});

test("another is fetched once, when it nears the screen", async (t) => {
  const far = references({ topic: 2 });
  const page = await openTopic(t, [PROSE.repeat(4), far, far], {
    elsewhere: [SOURCE],
  });

  assert.deepEqual(await requests(page), []);

  await scrollTo(page.locator("#post_2"), 100);
  await page.locator("#post_3 [data-lines-label]").waitFor();
  await redraw(page);

  assert.equal(await drawn(page), 6);
  assert.deepEqual(await requests(page), ["/posts/by_number/2/1.json"]);
});

/** Links to so many posts of topic 2, from the one of that number on. */
function linksTo(first, count) {
  return Array.from(
    { length: count },
    (_, at) => `[${at}](${url("1-L1", { topic: 2, post: first + at })})`
  ).join(" ");
}

/** A page whose clock a test can move on, to when more requests are allowed. */
async function openWithClock(t, posts) {
  const page = await openPage(t, { beforeLoad: (it) => it.clock.install() });

  await show(page, posts, { elsewhere: Array(60).fill(block(2)) });
  return page;
}

async function requestedAfter(page, seconds) {
  await page.clock.fastForward(seconds * 1000);
  await settle(page);
  return (await requests(page)).map((path) =>
    Number(/(\d+)\.json/.exec(path)[1])
  );
}

test("a page makes ten requests in ten seconds, however many posts ask", async (t) => {
  const page = await openWithClock(
    t,
    [1, 11, 21, 31, 41, 51].map((first) => linksTo(first, 10))
  );

  await redraw(page);
  assert.equal((await requestedAfter(page, 0)).length, 10);
  assert.equal((await requestedAfter(page, 10)).length, 20);
});

test("what is in sight is fetched first", async (t) => {
  const page = await openWithClock(t, [
    linksTo(1, 10),
    linksTo(11, 10),
    PROSE,
    linksTo(21, 10),
    PROSE,
  ]);

  await scrollTo(page.locator("#post_4"), 100);

  const next = (await requestedAfter(page, 10)).slice(10);
  assert.deepEqual(
    next.toSorted((a, b) => a - b),
    [21, 22, 23, 24, 25, 26, 27, 28, 29, 30]
  );
});

test("a post's requests end with its budget", async (t) => {
  const page = await openWithClock(t, [linksTo(1, 60)]);

  await requestedAfter(page, 10);
  await requestedAfter(page, 10);
  assert.equal((await requestedAfter(page, 10)).length, 16);
});

test("a link to another site, or to another post's id, shows nothing", async (t) => {
  const foreign = url("1-L18", { topic: 2 }).replace("ORIGIN", "//example.com");
  const page = await openTopic(t, [`[a](${foreign})`], { elsewhere: [SOURCE] });

  assert.deepEqual(await requests(page), []);

  await show(page, [url("1-L18", { topic: 2 }).replace("p-201", "p-999")]);
  assert.equal((await requests(page)).length, 1);
  assert.equal(await drawn(page), 0);
});

for (const [name, source, status = 200] of [
  ["forbidden", SOURCE, 403],
  ["rate-limited", SOURCE, 429],
  ["hidden", { raw: SOURCE, hidden: true }],
  ["deleted", { raw: SOURCE, deleted_at: "2026-01-01" }],
  ["in a spoiler", `<div class="spoiler">\n${SOURCE}\n</div>`],
]) {
  test(`a source that is ${name} is asked for once, and not shown`, async (t) => {
    const page = await openTopic(t, []);

    await page.evaluate((it) => (window.playground.server.status = it), status);
    await show(page, [references({ topic: 2 })], { elsewhere: [source] });
    await redraw(page);
    await page.locator(".inline-onebox").hover();
    await settle(page);

    assert.equal((await requests(page)).length, 1);
    assert.equal(await drawn(page), 0);
    assert.equal(await page.locator(".lines-excerpt, .fk-d-toast").count(), 0);
  });
}

for (const anchoring of ["auto", "none"]) {
  test(`lines that arrive above move nothing (overflow-anchor: ${anchoring})`, async (t) => {
    const page = await openTopic(t, []);

    await page.addStyleTag({ content: `* { overflow-anchor: ${anchoring} }` });
    await page.evaluate(() => {
      window.playground.server.hold = new Promise((go) => (window.go = go));
    });
    await show(page, [url("1-L1-L20", { topic: 2 }), PROSE + PROSE], {
      elsewhere: [block(20)],
    });

    const reading = page.locator("#post_2");
    await scrollTo(reading, 70);
    await page.evaluate(() => window.go());
    await page.locator(".lines-excerpt").waitFor();
    await settle(page);

    assert.equal((await numbered(page.locator("#post_1")))[0].length, 20);
    assertNear((await reading.boundingBox()).y, 70, "the post's top");
  });
}
