import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertPick,
  block,
  codeOf,
  menuItem,
  menuSays,
  openPost,
  pick,
  scrollTo,
  settle,
} from "./reader.js";

const QUOTED =
  '[quote="sample_ada, post:1, topic:1"]\n```js start=2\nline 2\n```\n[/quote]';

const NEW_REPLY = { action: "reply", draftKey: "topic_1", reply: QUOTED };
const EDIT = { action: "edit", draftKey: "topic_1", reply: "Mine" };

/** What else a reader may be writing. */
const OTHER_TEXTS = [
  ["an edit", EDIT],
  ["an edit in another topic", { ...EDIT, draftKey: "topic_2" }],
  ["an edit of a shared draft", { ...EDIT, action: "editSharedDraft" }],
  ["a new topic", { ...EDIT, action: "createTopic", draftKey: "new_topic" }],
  ["a message", { ...EDIT, action: "privateMessage", draftKey: "new_message" }],
];

/** The composer's own methods that leave it in each state. */
const OPEN = "openIfDraft";
const MINIMISED = "shrink";
const SAVED = "saveAndCloseComposer";

async function openForum(t, path) {
  const page = await openPost(t, block(4, { header: "js" }), { path });

  await page.getByRole("button", { name: "Discard" }).click();
  return page;
}

function write(page, fields, state = OPEN) {
  return page.evaluate(
    async ([options, leave]) => {
      const composer = window.playground.lookup("composer");

      await composer.open(options);
      composer[leave]();
    },
    [fields, state]
  );
}

async function pressQuote(page) {
  await settle(page);
  await scrollTo(codeOf(page), 200);
  await pick(codeOf(page), 2);
  await menuItem(page, "Quote").click();
  await settle(page);
}

async function answer(page, name) {
  await page.getByRole("dialog").getByRole("button", { name }).click();
  await settle(page);
}

async function assertWriting(page, expected) {
  const actual = await page.evaluate(() => {
    const { action, draftKey, reply, viewOpen } =
      window.playground.lookup("composer").model;

    return { action, draftKey, reply: reply.trimEnd(), viewOpen };
  });

  assert.deepEqual(actual, { ...expected, viewOpen: true });
  assert.equal(await page.getByRole("dialog").count(), 0);
}

/** The text that the server keeps under a key. */
function savedText(page, draftKey) {
  return page.evaluate(async (key) => {
    const { draft } = await window.playground.drafts.get(key);
    return JSON.parse(draft)?.reply;
  }, draftKey);
}

test("Quote asks before anything but a reply gives way, and adds nothing to it", async (t) => {
  const page = await openForum(t);
  const cases = [
    ["a saved draft of an edit", EDIT, SAVED],
    ...OTHER_TEXTS.flatMap(([name, fields]) => [
      [`${name}, open`, fields, OPEN],
      [`${name}, minimised`, fields, MINIMISED],
    ]),
  ];

  for (const [name, fields, state] of cases) {
    await t.test(name, async () => {
      await write(page, fields, state);
      await pressQuote(page);
      await answer(page, "Keep editing");
      await assertWriting(page, fields);
      await menuSays(page, "Could not quote");

      await menuItem(page, "Quote").click();
      await answer(page, "Discard");
      await assertWriting(page, NEW_REPLY);
      await assertPick(page, []);
    });
  }
});

test("a saved draft of an edit stays until the reader discards it", async (t) => {
  const page = await openForum(t);

  await write(page, EDIT, SAVED);
  await pressQuote(page);
  await answer(page, "Keep editing");
  assert.equal(await savedText(page, "topic_1"), "Mine");
});

test("Quote in fullscreen closes that modal, and not the question", async (t) => {
  const page = await openForum(t);
  const copy = page.locator(".fullscreen-code-modal pre[data-lines] code");

  await write(page, EDIT);
  await page.locator("article .fullscreen-cmd").dispatchEvent("click");
  await copy.waitFor();
  await pick(copy, 2);
  await menuItem(page, "Quote").click();
  await settle(page);
  await answer(page, "Discard");
  await assertWriting(page, NEW_REPLY);
});

test("3.5 offers to save a draft, unless the reply would write over it", async (t) => {
  const page = await openForum(t, "/?core=3.5");

  await write(page, { ...EDIT, draftKey: "topic_2" });
  await pressQuote(page);
  await answer(page, "Save draft");
  await assertWriting(page, NEW_REPLY);
  assert.equal(await savedText(page, "topic_2"), "Mine");

  await write(page, EDIT, MINIMISED);
  await pressQuote(page);
  assert.deepEqual(
    await page.getByRole("dialog").getByRole("button").allTextContents(),
    ["Discard", "Keep editing"]
  );
});

test("what has nothing to lose closes unasked, and a saved reply survives it", async (t) => {
  const page = await openForum(t);

  for (const fields of [
    { ...EDIT, originalText: EDIT.reply },
    { ...EDIT, action: "sharedEdit" },
    { action: "createTopic", draftKey: "new_topic" },
  ]) {
    await write(page, { ...NEW_REPLY, reply: "Draft" }, SAVED);
    await write(page, fields);
    await pressQuote(page);
    await assertWriting(page, { ...NEW_REPLY, reply: `Draft\n\n${QUOTED}` });
  }
});

test("a new topic that has only its title stays, since 3.5 would not ask", async (t) => {
  const page = await openForum(t);
  const topic = { action: "createTopic", draftKey: "new_topic", reply: "" };

  await write(page, { ...topic, title: "Why?" }, MINIMISED);
  await pressQuote(page);
  await assertWriting(page, topic);
  await scrollTo(codeOf(page), 200);
  await menuSays(page, "Could not quote");
});

test("a reply to another topic takes the quote, as it takes core's", async (t) => {
  const page = await openForum(t);
  const reply = { action: "reply", draftKey: "topic_2", reply: "Draft" };

  for (const state of [OPEN, MINIMISED]) {
    await write(page, reply, state);
    await pressQuote(page);
    await assertWriting(page, { ...reply, reply: `Draft\n\n${QUOTED}` });
  }
});
