import assert from "node:assert/strict";
import { test } from "node:test";
import { PNG } from "pngjs";
import {
  assertPick,
  fence,
  hasFocus,
  LONG,
  PHONE,
  pick,
  picked,
  settle,
} from "../readers/reader.js";
import { show } from "../references/forum.js";
import { copyWithButton, readClipboard } from "../support/harness.js";
import {
  blockOf,
  emphasised,
  FIXED,
  linesWith,
  openTopic,
  ORIGINAL,
  python,
  toggle,
} from "./topic.js";

const POSTS = [python(ORIGINAL), python(FIXED)];
const REMOVED = [
  'Removed: print("reading", path)',
  'Removed: sums[name] = sums.get(name, 0) + row["amount"]',
];
const WORDS = ["float(", ")"];
const BAR = [0x9a, 0x6e, 0xe2];

async function openRevision(t, posts = POSTS, options = {}) {
  const page = await openTopic(t, posts, options);
  const pre = blockOf(page, 2);

  await pre.scrollIntoViewIfNeeded();
  await pre.locator(".lines-compare-cmd").waitFor();
  return { page, pre };
}

function removed(pre) {
  return pre
    .getByRole("img")
    .evaluateAll((rows) => rows.map((row) => row.ariaLabel));
}

/** The block's size, and where the text of each line begins in it. */
function layoutOf(pre) {
  return pre.evaluate((element) => {
    const origin = element.getBoundingClientRect();
    const { scrollWidth, scrollHeight } = element.querySelector("code");
    const starts = [...element.querySelectorAll(".lines-line")].map((line) => {
      const range = new Range();
      range.selectNodeContents(line);

      const { x, y } = range.getClientRects()[0];
      return [x - origin.x, y - origin.y].map(Math.round);
    });

    return {
      height: Math.round(origin.height),
      scrollWidth,
      scrollHeight,
      starts,
    };
  });
}

/** For each line, the share of its height that has the bar's colour beside it. */
async function drawnBars(pre) {
  const { data, width } = PNG.sync.read(await pre.screenshot());
  const boxes = await pre.evaluate((element) => {
    const { top } = element.getBoundingClientRect();

    return [...element.querySelectorAll(".lines-line")]
      .map((line) => line.getBoundingClientRect())
      .map((box) => [
        Math.ceil(box.top - top) + 1,
        Math.floor(box.bottom - top) - 1,
      ]);
  });
  const hasBar = (y) =>
    Array.from({ length: 60 }, (_, x) => (y * width + x) * 4).some((at) =>
      BAR.every((value, channel) => Math.abs(data[at + channel] - value) < 8)
    );

  return boxes.flatMap(([top, bottom], index) => {
    const rows = Array.from({ length: bottom - top }, (_, y) =>
      hasBar(top + y)
    );
    const kind = rows.every(Boolean) ? "bar" : "notch";

    return rows.includes(true) ? `${kind} ${index + 1}` : [];
  });
}

test("bars and notches are drawn in every mode, and move nothing", async (t) => {
  const long = (code) => code.replace("0) +", `0,${LONG}) +`);
  const page = await openTopic(t, []);
  const pre = blockOf(page, 2);

  for (const options of ["", "overflow=wrap", "lines=off", "mark=5;8"]) {
    const posts = [python(long(ORIGINAL)), python(long(FIXED), options)];

    await show(page, posts, { settings: { show_changes: false } });
    const plain = await layoutOf(pre);

    await show(page, posts);
    await pre.locator(".lines-compare-cmd").waitFor();
    assert.deepEqual(await layoutOf(pre), plain, options);
    assert.deepEqual(
      await drawnBars(pre),
      ["notch 5", "bar 8", "bar 9"],
      options
    );
  }

  await pick(pre.locator("code"), 8, 9);
  await pre.locator("code").evaluate((code) => (code.scrollLeft = 200));
  await page.addStyleTag({ content: ".lines-menu-host { display: none }" });
  await settle(page);
  assert.deepEqual(await drawnBars(pre), ["notch 5", "bar 8", "bar 9"]);
});

test("the comparison opens in place, and closes without a trace", async (t) => {
  const { page, pre } = await openRevision(t);
  const button = pre.locator(".lines-compare-cmd");
  const code = pre.locator("code");
  const closed = [await code.innerHTML(), await layoutOf(pre)];
  const place = await button.boundingBox();

  await code.evaluate((element) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    window.texts = [];
    while (walker.nextNode()) {
      window.texts.push([walker.currentNode, walker.currentNode.data]);
    }
  });
  await toggle(pre);

  assert.equal(await button.getAttribute("aria-pressed"), "true");
  assert.deepEqual(await button.boundingBox(), place);
  assert.deepEqual(await removed(pre), REMOVED);
  assert.deepEqual(await emphasised(pre), WORDS);
  assert.equal(await pre.getByRole("insertion").count(), 2);
  assert.deepEqual(
    await pre
      .locator(".lines-removed")
      .evaluateAll((rows) => rows.map((row) => row.nextSibling.textContent)),
    [4, 7].map((index) => `${FIXED.split("\n")[index]}\n`)
  );

  await toggle(pre);
  assert.equal(await button.getAttribute("aria-pressed"), "false");
  assert.deepEqual([await code.innerHTML(), await layoutOf(pre)], closed);
  assert.equal(
    await page.evaluate(() => CSS.highlights.get("lines-changed-words").size),
    0
  );
  assert.ok(
    await page.evaluate(() =>
      window.texts.every(
        ([node, data]) => node.isConnected && node.data === data
      )
    ),
    "the text nodes are the same"
  );
});

test("copy, find, picks and links are those of the block alone", async (t) => {
  const { page, pre } = await openRevision(t);
  const code = pre.locator("code");

  await pick(code, 4, 8);
  await page.waitForFunction(() => location.hash);
  const link = page.url();
  await page.keyboard.press("Escape");

  await toggle(pre);
  assert.equal(await copyWithButton(pre), FIXED);

  await pre.evaluate((element) => getSelection().selectAllChildren(element));
  await page.keyboard.press("ControlOrMeta+C");
  assert.equal((await readClipboard(page)).trim(), FIXED);

  const found = await page.evaluate(() => {
    getSelection().removeAllRanges();
    const results = [1, 2].map(() => document.defaultView.find("reading"));
    getSelection().removeAllRanges();
    return results;
  });
  assert.deepEqual(found, [true, false], "only in the first post");

  await pick(code, 4, 8);
  await assertPick(page, [4, 5, 6, 7, 8], "p-102-code-1-L4-L8");
  assert.equal(page.url(), link);
  await page.keyboard.press("Escape");

  // A removed line has no number, so a click beside it picks the next line.
  const { x } = await code.boundingBox();
  const { y } = await pre.locator(".lines-removed").first().boundingBox();
  await page.mouse.click(x + 14, y + 8);
  await settle(page);
  assert.deepEqual(await picked(page), [5]);
});

test("the keyboard opens it, and follows its link to the original", async (t) => {
  const { page, pre } = await openRevision(t);
  const link = pre.getByRole("link", {
    name: "Changes since post 1 by sample_ada",
  });

  await pre.locator(".lines-compare-cmd").focus();
  await page.keyboard.press("Enter");
  assert.deepEqual(await removed(pre), REMOVED);

  for (let tabs = 0; tabs < 4; tabs++) {
    if (!(await hasFocus(pre.locator(".lines-original")))) {
      await page.keyboard.press("Tab");
    }
  }
  assert.match(
    await link.getAttribute("href"),
    /^\/t\/retries\/1#p-101-code-1-L5-/
  );

  await page.keyboard.press("Enter");
  await assertPick(page, [5], "p-101-code-1-L5");
  assert.deepEqual(await linesWith(blockOf(page, 1), "lines-picked"), [5]);
});

test("a tap opens it, and removed lines wrap where the others do", async (t) => {
  const posts = [python(ORIGINAL), python(FIXED, "overflow=wrap")];
  const { pre } = await openRevision(t, posts, PHONE);

  await pre.locator(".lines-compare-cmd").tap();
  assert.deepEqual(await removed(pre), REMOVED);
  assert.ok(
    await pre
      .locator("code")
      .evaluate((code) => code.scrollWidth <= code.clientWidth)
  );
});

test("fullscreen and print show it as the post does", async (t) => {
  const { page, pre } = await openRevision(t);
  const modal = page.locator(".fullscreen-code-modal pre");

  await toggle(pre);
  await page.emulateMedia({ media: "print" });
  assert.deepEqual(await removed(pre), REMOVED);
  assert.deepEqual(await drawnBars(pre), ["notch 5", "bar 8", "bar 9"]);
  await page.emulateMedia({ media: "screen" });

  await pre.hover();
  await pre.locator(".fullscreen-cmd").click();
  await modal.locator(".lines-changed").first().waitFor();
  await settle(page);

  assert.deepEqual(await removed(modal), REMOVED);
  assert.deepEqual(await emphasised(modal), WORDS);
  assert.equal(await modal.locator("code").textContent(), `${FIXED}\n`);
});

test("colours that come late leave it as it is", async (t) => {
  const page = await openTopic(t, []);
  const pre = blockOf(page, 2);

  await page.evaluate((posts) => {
    const { cook, renderPosts, setHighlighterState } = window.playground;

    setHighlighterState("held");
    void renderPosts(posts.map(cook));
  }, POSTS);
  await pre.hover();
  await pre.locator(".lines-compare-cmd").click();

  await page.evaluate(() => window.playground.setHighlighterState("ready"));
  await pre.locator(".hljs-keyword").first().waitFor();
  await settle(page);

  assert.deepEqual(await removed(pre), REMOVED);
  assert.deepEqual(await emphasised(pre), WORDS);
  assert.deepEqual(await linesWith(pre, "lines-changed"), [8, 9]);
});

test("a long block has room for removed lines far down, and gives it back", async (t) => {
  const lines = Array.from({ length: 400 }, (_, at) => `call(${at});`);
  const without = [...lines.slice(0, 300), ...lines.slice(310)];
  const { pre } = await openRevision(
    t,
    [lines, without].map((all) => fence(all.join("\n"))),
    // That button leaves room of its own below the last line.
    { settings: { expand_button: false } }
  );
  const rows = () =>
    pre.locator("code").evaluate((code) => {
      const { lineHeight, paddingTop } = getComputedStyle(code);
      return Math.round(
        (code.scrollHeight - 2 * parseFloat(paddingTop)) /
          parseFloat(lineHeight)
      );
    });

  await toggle(pre);
  assert.equal(await rows(), 400);

  const block = await pre.boundingBox();
  const { y } = await pre.locator(".lines-removed").first().boundingBox();
  assert.ok(
    y > block.y && y < block.y + block.height,
    "the change is in sight"
  );

  await toggle(pre);
  assert.equal(await rows(), 390);
});
