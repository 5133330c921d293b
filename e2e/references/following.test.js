// All that is made from a loaded post follows it, while its own post stays as drawn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { FIXED, ORIGINAL, python, toggle } from "../changes/topic.js";
import { fence, PROSE, settle } from "../readers/reader.js";
import { openPage } from "../support/harness.js";
import {
  edit,
  numbered,
  openTopic,
  quote,
  requests,
  show,
  url,
} from "./forum.js";

const KEY = 'key = "s3cret"';
const QUESTION = `${KEY}\n${ORIGINAL}`;

const REPLY = [
  url("1-L1-L2"),
  `See ${url("1-L1")} too.`,
  "The fault is on line 1.",
  fence(
    'File "a.py", line 90, in totals\n    sums[name] = sums.get(name, 0) + row["amount"]'
  ),
  quote("def totals(path):\n    sums = {}"),
].join("\n\n");

async function openThread(t) {
  const page = await openPage(t, { viewport: { width: 1200, height: 2000 } });

  await show(page, [python(QUESTION), REPLY, python(`import os\n${FIXED}`)]);
  await toggle(page.locator("#post_3 pre"));
  await page.locator("#post_2 lines-mention").first().hover();
  await page.locator(".fk-d-tooltip__content .lines-excerpt").waitFor();
  return page;
}

/** How many of each thing that was made from the first post there are. */
async function made(page) {
  const selectors = {
    oneboxes: "aside .lines-excerpt",
    labels: "[data-lines-label]",
    mentions: "lines-mention",
    quotes: "blockquote > pre.lines-number",
    comparisons: ".lines-compare-cmd",
  };
  const counts = {};

  for (const [name, selector] of Object.entries(selectors)) {
    counts[name] = await page.locator(selector).count();
  }
  return {
    ...counts,
    hasBars:
      (await page.locator(".lines-changed, .lines-after-removal").count()) > 0,
  };
}

const ALL = {
  oneboxes: 1,
  labels: 1,
  mentions: 2,
  quotes: 1,
  comparisons: 1,
  hasBars: true,
};
const NONE = {
  oneboxes: 0,
  labels: 0,
  mentions: 0,
  quotes: 0,
  comparisons: 0,
  hasBars: false,
};

/** Outside the first post, in text or in attributes. A onebox's own excerpt is core's. */
function showsKey(page) {
  return page.evaluate(() =>
    [
      ...document.querySelectorAll(
        "#post_2 .lines-excerpt, #post_3, .fk-d-tooltip__content"
      ),
    ].some(({ outerHTML }) => outerHTML.includes("s3cret"))
  );
}

test("a key that is edited out goes from previews, oneboxes and comparisons", async (t) => {
  const page = await openThread(t);
  const reply = await page.locator("#post_2 .cooked").elementHandle();

  assert.deepEqual(await made(page), ALL);
  assert.ok(await showsKey(page));

  // The playground would bake the onebox anew, were the reply drawn again.
  await edit(page, 1, python(QUESTION.replace(KEY, "key = read_key()\n")));

  assert.ok(await reply.evaluate((it) => it.isConnected));
  assert.ok(!(await showsKey(page)));
  assert.deepEqual(await made(page), ALL);
  assert.deepEqual(await numbered(page.locator("#post_2 aside")), [
    ["1|key = read_key()", "2|"],
    ["5|def totals(path):", "6|sums = {}"],
  ]);
});

for (const [name, fields] of [
  ["deleted by its author", { cooked: "<p>(post deleted by author)</p>" }],
  ["deleted, as staff see it", { deleted_at: "2026-01-01" }],
  ["hidden", { hidden: true }],
]) {
  test(`nothing is left of a source that is ${name}, and all returns with it`, async (t) => {
    const page = await openThread(t);
    const before = await page.evaluate((changes) => {
      const [post] = window.playground.topics[0].posts;
      const { cooked } = post;

      Object.assign(post, changes);
      return { cooked, hidden: false, deleted_at: null };
    }, fields);

    await settle(page);
    assert.deepEqual(await made(page), NONE);
    assert.ok(!(await showsKey(page)));

    await page.evaluate(
      (it) => void Object.assign(window.playground.topics[0].posts[0], it),
      before
    );
    await settle(page);
    assert.deepEqual(await made(page), ALL);
  });
}

test("nor of one that is hidden from a member, which core keeps as it was", async (t) => {
  const page = await openThread(t);

  for (const [status, expected] of [
    [403, NONE],
    [200, ALL],
  ]) {
    await page.evaluate((answer) => {
      const { lookup, server } = window.playground;

      server.status = answer;
      lookup("message-bus").trigger("/topic/1", { type: "acted", id: 101 });
    }, status);
    await settle(page);

    assert.deepEqual(await made(page), expected);
    assert.equal(await showsKey(page), expected === ALL);
  }
});

test("nothing is left of a source that core drops from the topic", async (t) => {
  const page = await openThread(t);

  await page.evaluate(() => {
    const { server, topics } = window.playground;

    server.status = 404;
    topics[0].posts = topics[0].posts.slice(1);
  });
  await settle(page);

  assert.deepEqual(await made(page), NONE);
  assert.ok(!(await showsKey(page)));
});

test("a post of this topic that was fetched is fetched again when it changes", async (t) => {
  const page = await openTopic(t, []);

  await page.evaluate(() => {
    const { lookup, topics } = window.playground;
    const loaded = () => ({ posts: topics[0].posts.slice(1) });

    Object.defineProperty(topics[0], "postStream", { get: loaded });
    window.announce = (type) =>
      lookup("message-bus").trigger("/topic/1", { type, id: 101 });
  });
  await show(page, [python(QUESTION), url("1-L1")]);

  const onebox = page.locator("#post_2 .lines-excerpt");

  await onebox.getByText("s3cret").waitFor();
  await edit(page, 1, python("key = read_key()"));
  await page.evaluate(() => window.announce("liked"));
  await settle(page);
  assert.equal((await requests(page)).length, 1);

  await page.evaluate(() => window.announce("revised"));
  await onebox.getByText("read_key").waitFor();
  assert.ok(!(await showsKey(page)));
});

test("a post's elements are let go once they have left the page", async (t) => {
  const waiting = `${url("1-L1", { topic: 2 })}\n\n${REPLY}\n${python(FIXED)}`;
  const page = await openTopic(t, [
    python(QUESTION),
    REPLY,
    python(FIXED),
    PROSE.repeat(5),
    waiting,
  ]);
  const session = await page.context().newCDPSession(page);

  await page.evaluate(async () => {
    window.gone = [...document.querySelectorAll(".topic-body > .cooked")].map(
      (root) => new WeakRef(root)
    );
    await window.playground.renderPosts(["<p>Nothing</p>"]);
  });
  await settle(page);
  await session.send("HeapProfiler.collectGarbage");

  assert.deepEqual(
    await page.evaluate(() =>
      window.gone.map((each) => each.deref() !== undefined)
    ),
    [false, false, false, false, false]
  );
});

test("a mention in the preview leads to its line after a diagram is drawn there", async (t) => {
  const page = await openTopic(t, ["A question."]);
  const lines = Array.from({ length: 80 }, (_, at) => `step(${at + 1});`).join(
    "\n"
  );

  await page
    .locator("textarea.d-editor-input")
    .fill(
      `See line 70.\n${fence("graph {}", "graphviz")}${fence(lines, "js")}`
    );

  const preview = page.locator(".d-editor-preview");

  await preview.locator("lines-mention").waitFor();
  await preview
    .locator("pre[data-code-wrap=graphviz]")
    .evaluate((pre) => (pre.innerHTML = "<svg></svg>"));
  await preview.locator("lines-mention").click();

  assert.ok(
    await preview.locator("pre > code").evaluate((code) => code.scrollTop > 500)
  );
});
