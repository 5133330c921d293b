import assert from "node:assert/strict";
import { test } from "node:test";
import { assertPick, fence, settle } from "../readers/reader.js";
import { copyWithButton, openPage, readClipboard } from "../support/harness.js";
import { generated, numbered, openTopic, show } from "./forum.js";

const SOURCE = fence(
  'basket = load("tea")\ntotal = add_up(basket)\nprint(total)',
  "python"
);

const TRACEBACK = `Traceback (most recent call last):
  File "shop.py", line 212, in main
    total = add_up(basket)
KeyError: 'price'`;

const PREVIEW = ".fk-d-tooltip__content .lines-excerpt";

/** The colour of each character. */
function coloursOf(code) {
  return code.evaluate((element) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const colours = [];

    while (walker.nextNode()) {
      const { data, parentElement } = walker.currentNode;
      const { color } = getComputedStyle(parentElement);

      colours.push(...[...data].map((character) => `${character} ${color}`));
    }
    return colours;
  });
}

test("an error leads to the line that it repeats, in a block or in prose", async (t) => {
  const page = await openTopic(t, []);
  const mention = page.getByRole("link", { name: "line 212" });
  const preview = page.locator(PREVIEW);

  for (const error of [fence(TRACEBACK, "python"), TRACEBACK]) {
    await show(page, [SOURCE, error]);
    await mention.hover();
    await preview.waitFor();

    assert.deepEqual(await numbered(preview), [["2|total = add_up(basket)"]]);
    assert.match(await generated(preview, "::after"), /calls it line 212/);

    await mention.click();
    await assertPick(page, [2], "p-101-code-1-L2");
  }
});

test("a block keeps its text and colours, whether they come before the link or after", async (t) => {
  const page = await openTopic(t, []);
  const posts = [SOURCE, fence(TRACEBACK, "python")];
  const pre = page.locator("#post_2 pre");
  const mention = pre.locator("lines-mention");

  await show(page, posts, { settings: { link_line_mentions: false } });
  assert.equal(await mention.count(), 0);

  const colours = await coloursOf(pre.locator("code"));
  assert.ok(new Set(colours.map((each) => each.slice(2))).size > 1);

  async function assertUnchanged() {
    await mention.waitFor();
    await pre.locator(".hljs-number").first().waitFor();
    assert.deepEqual(await mention.allTextContents(), ["line 212"]);
    assert.deepEqual(await coloursOf(pre.locator("code")), colours);
    assert.equal(await copyWithButton(pre), TRACEBACK);

    await pre.locator("code").selectText();
    await page.keyboard.press("Control+C");
    assert.equal((await readClipboard(page)).trimEnd(), TRACEBACK);

    await mention.press("Enter");
    await assertPick(page, [2], "p-101-code-1-L2");
  }

  await page.evaluate(() => window.playground.setHighlighterState("held"));
  const shown = show(page, posts);
  await mention.waitFor();
  assert.equal(await pre.locator(".hljs-number").count(), 0);
  await page.evaluate(() => window.playground.setHighlighterState("ready"));
  await shown;
  await assertUnchanged();

  // A source that has to be fetched comes after the colours.
  await page.evaluate(() =>
    Object.defineProperty(window.playground.topics[0], "postStream", {
      get() {
        return { posts: this.posts.slice(1) };
      },
    })
  );
  await show(page, posts);
  await assertUnchanged();
});

test("the fullscreen copy of a block has no mentions", async (t) => {
  const long = `${TRACEBACK} ${"and so on ".repeat(40)}`;
  const page = await openTopic(t, [SOURCE, fence(long, "text")]);
  const modal = page.locator(".fullscreen-code-modal");

  await page.locator("#post_2 lines-mention").hover();
  await page.locator("#post_2 .fullscreen-cmd").click();
  await modal.locator(".lines-line").first().waitFor();

  assert.equal(await modal.locator("lines-mention").count(), 0);
  assert.equal(await modal.locator("code").textContent(), `${long}\n`);
});

test("the preview says that the code was edited after the words", async (t) => {
  const source = { raw: SOURCE, version: 2, updated_at: "2031-01-02" };
  const page = await openTopic(t, [
    source,
    { raw: "Line 2 is wrong.", created_at: "2031-01-01" },
    { raw: "Line 3 is right.", created_at: "2031-01-03" },
  ]);

  for (const [name, expected] of [
    ["Line 2", /edited/],
    ["Line 3", /^none$/],
  ]) {
    const preview = page.locator(`${PREVIEW}[data-before^="${name}"]`);

    await page.getByRole("link", { name }).hover();
    await preview.waitFor();
    assert.match(await generated(preview, "::after"), expected);
  }
});

test("the composer's preview shows where a draft's mentions lead", async (t) => {
  const page = await openPage(t);
  const pane = page.locator(".d-editor-preview");
  const draft = fence("first();\nsecond();", "js start=40");

  await show(page, [SOURCE]);
  await page
    .locator("textarea.d-editor-input")
    .fill(`Line 3, line 41 and line 9.\n${draft}\n${fence(TRACEBACK, "")}`);
  await settle(page);
  await pane.locator("lines-mention").first().waitFor();

  assert.deepEqual(await pane.locator("lines-mention").allTextContents(), [
    "Line 3",
    "line 41",
    "line 212",
  ]);

  await pane.getByRole("link", { name: "line 41" }).hover();
  await page.locator(PREVIEW).waitFor();
  assert.deepEqual(await numbered(page.locator(PREVIEW)), [["41|second();"]]);

  await pane.getByRole("link", { name: "Line 3" }).click();
  await assertPick(page, [3], "p-101-code-1-L3");
});
