import assert from "node:assert/strict";
import { test } from "node:test";
import { assertPick, block, picked, settle } from "../readers/reader.js";
import {
  generated,
  numbered,
  openTopic,
  quote,
  requests,
  show,
  SOURCE,
} from "./forum.js";

function mentionsIn(page) {
  return page.locator("lines-mention").allTextContents();
}

test("a mention previews its lines, and a click goes to them", async (t) => {
  const page = await openTopic(t, [SOURCE, "Swap lines 18 to 19, I think."]);
  const mention = page.getByRole("link", { name: "lines 18 to 19" });
  const preview = page.locator(".fk-d-tooltip__content .lines-excerpt");

  assert.equal(
    await mention.evaluate((it) => getComputedStyle(it).textDecorationStyle),
    "dotted"
  );

  await mention.hover();
  await preview.waitFor();
  assert.deepEqual(await numbered(preview), [
    ["18|wait(0);", "19|return task();"],
  ]);
  assert.match(await generated(preview, "::before"), /sample_ada’s code/);

  await mention.click();
  await assertPick(page, [8, 9], "p-101-code-1-L18-L19");
  assert.equal(await preview.count(), 0);
});

test("Enter follows a mention of the post's own lines", async (t) => {
  const page = await openTopic(t, [`Line 2 fails.\n${block(3)}`]);

  await page.locator("lines-mention").press("Enter");
  await assertPick(page, [2], "p-101-code-1-L2");
});

test("a mention is followed though 3.5 rewrites the address meanwhile", async (t) => {
  const page = await openTopic(t, [SOURCE, "See line 12."], {
    path: "/?core=3.5",
  });

  // Its rewrite for an earlier scroll comes before the topic has been fetched.
  await page.locator("lines-mention").evaluate((mention) => {
    const { pathname, search } = location;

    mention.click();
    setTimeout(() => history.replaceState(null, "", pathname + search), 20);
  });
  await settle(page);

  assert.deepEqual(await picked(page), [2]);
});

test("one block must have the lines, or all that have them must agree", async (t) => {
  const page = await openTopic(t, []);
  const words = "Try line 2, line 4, line 12, line 31 or lines 3-12.\n";
  const second = block(2, { header: "text start=30" });
  const answer = { raw: words, reply_to_post_number: 2 };

  for (const [posts, expected] of [
    [
      [SOURCE, second, words],
      ["line 12", "line 31"],
    ],
    [[SOURCE, second, answer], ["line 31"]],
    [
      [block(4), words + block(3)],
      ["line 2", "line 4"],
    ],
    [[SOURCE + SOURCE, words], ["line 12"]],
    [[SOURCE + block(2, { header: "text start=11" }), words], []],
    [[`<div class="spoiler">\n${SOURCE}\n</div>`, words], []],
    [["None.", words + quote("a\nb", { header: "js start=1" })], []],
    [[block(4, { header: "text lines=off" }), words], []],
    [[{ raw: SOURCE, hidden: true }, words + block(3)], []],
  ]) {
    await show(page, posts);
    assert.deepEqual(await mentionsIn(page), expected, JSON.stringify(posts));
  }
});

test("code, links and quotes hold no mentions", async (t) => {
  const page = await openTopic(t, [
    SOURCE,
    "`line 11` [line 12](/about) **line 13**\n\n> line 14\n\n    line 15",
  ]);

  assert.deepEqual(await mentionsIn(page), ["line 13"]);
});

test("a fetched post's lines are found for each mention", async (t) => {
  const words = "line 11, lines 12-13, ".repeat(60);
  const page = await openTopic(t, []);

  await page.evaluate(() =>
    Object.defineProperty(window.playground.topics[0], "postStream", {
      get() {
        return { posts: this.posts.slice(1) };
      },
    })
  );
  await show(page, [SOURCE, words]);
  await page.locator("lines-mention").first().waitFor();

  assert.deepEqual(await mentionsIn(page), words.split(", ").slice(0, 120));
  assert.deepEqual(await requests(page), ["/posts/by_number/1/1.json"]);
});

test("either setting turns mentions off", async (t) => {
  const page = await openTopic(t, []);

  for (const name of ["link_line_mentions", "line_links"]) {
    await show(page, [SOURCE, "line 12"], { settings: { [name]: false } });
    assert.deepEqual(await mentionsIn(page), [], name);
  }
});

test("the words are selected as without a mention", async (t) => {
  const words = "Both line 12 and line 13 wait.";
  const page = await openTopic(t, [SOURCE, words]);
  const post = page.locator("#post_2 .cooked");

  assert.deepEqual(await mentionsIn(page), ["line 12", "line 13"]);

  const { x, y, width } = await page.getByText("line 12").boundingBox();
  await page.mouse.move(x + 1, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + width - 1, y + 8);
  await page.mouse.up();

  await assertPick(page, []);
  assert.equal(await page.evaluate(() => `${getSelection()}`), "line 12");

  await page.mouse.click(x - 10, y + 8);
  await page.mouse.move(x + 1, y + 8);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 8, { steps: 10 });
  await page.mouse.up();

  assert.equal(
    await page.evaluate(() => `${getSelection()}`.trim()),
    "line 12 and line 13 wait."
  );
  assert.equal(await post.locator("[tabindex='0']").count(), 2);
});
