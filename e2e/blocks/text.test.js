import assert from "node:assert/strict";
import { test } from "node:test";
import samples from "../../test/fixtures/cooked-samples.js";
import { PHONE } from "../readers/reader.js";
import {
  block,
  boxOf,
  CODE,
  inMode,
  lines,
  MODES,
  show,
  viewOf,
  WITHOUT_THEME,
} from "../support/blocks.js";
import { assertNear } from "../support/drawing.js";
import {
  copyWithButton,
  openPage,
  painted,
  readClipboard,
} from "../support/harness.js";

const LOG = lines(10_000, (n) => (n % 10 ? `entry ${n}` : "")).trim();

async function quoteSelection(page) {
  const editor = page.locator("textarea.d-editor-input");

  await page.locator(".insert-quote").click();
  const draft = await editor.inputValue();

  await editor.fill("");
  await editor.blur();
  return draft;
}

/** Drags the mouse from the start of one word to the end of another. */
async function drag(page, from, to) {
  const [start, end] = [await boxOf(page, from), await boxOf(page, to)];

  await page.mouse.move(start.left + 1, start.top + 8);
  await page.mouse.down();
  await page.mouse.move(end.right - 1, end.top + 8, { steps: 3 });
  await page.mouse.up();
}

test("every cooked sample reads, selects and stands as without the theme", async (t) => {
  const page = await openPage(t);

  const read = (cooked, options) =>
    page.evaluate(
      async (args) => {
        const post = await window.playground.render(...args);
        const code = post.querySelector("pre > code") ?? post;

        getSelection().selectAllChildren(code);
        return {
          text: post.textContent.trim(),
          button: code.innerText.trim(),
          selection: String(getSelection()),
          height: code.offsetHeight,
        };
      },
      [cooked, options]
    );

  for (const { name, cooked } of samples) {
    await t.test(name, async () => {
      const expected = await read(cooked, WITHOUT_THEME);

      for (const mode of MODES) {
        assert.deepEqual(await read(cooked, inMode(mode)), expected, mode);
      }
    });
  }
});

for (const mode of MODES) {
  test(`${mode}: the first line keeps its indentation`, async (t) => {
    const page = await openPage(t);

    await show(page, block("  a\n  b\nccd"), inMode(mode));
    const { left } = await boxOf(page, "d");

    assertNear((await boxOf(page, "a")).left, left, "the first line");
    assertNear((await boxOf(page, "b")).left, left, "the second line");
  });

  test(`${mode}: a dragged selection is copied and quoted exactly`, async (t) => {
    const page = await openPage(t);
    const text = "one\n\n  two";

    for (const fence of [{}, { mark: "1-2", title: "title" }]) {
      await show(page, block(`${text}\nthree`, fence), inMode(mode));
      await drag(page, "one", "two");
      await page.keyboard.press("ControlOrMeta+c");

      assert.equal(await readClipboard(page), text);
      assert.equal(
        await quoteSelection(page),
        `[quote="sample_ada, post:1, topic:1"]\n\`\`\`\n${text}\n\`\`\`\n[/quote]\n`
      );
    }
  });

  test(`${mode}: double and triple clicks select what they do without the theme`, async (t) => {
    const page = await openPage(t);

    async function copyByClicks(clickCount, options) {
      await show(page, block("one\ntwo words\nthree"), options);
      const { left, top } = await boxOf(page, "two");

      await page.mouse.click(left + 5, top + 8, { clickCount });
      await page.keyboard.press("ControlOrMeta+c");
      return readClipboard(page);
    }

    for (const count of [2, 3]) {
      const actual = await copyByClicks(count, inMode(mode));

      assert.match(actual, /^two/);
      assert.equal(actual, await copyByClicks(count, WITHOUT_THEME));
    }
  });

  test(`${mode}: 10,000 lines are whole in a quote and in fullscreen`, async (t) => {
    const page = await openPage(t);
    const modal = page.locator(".fullscreen-code-modal");

    await show(page, block(LOG), inMode(mode));
    await page.locator(CODE).hover();
    await page.locator(".fullscreen-cmd").click();
    await painted(page);

    assert.ok((await modal.locator("code").textContent()).trim() === LOG);
    assert.ok((await copyWithButton(modal.locator("pre"))) === LOG);
    await page.keyboard.press("Escape");

    // Core quotes a copy of the selected nodes.
    await page.locator(CODE).selectText();
    const quoted = await page.evaluate(
      () => getSelection().getRangeAt(0).cloneContents().textContent
    );
    assert.ok(quoted === `${LOG}\n`);
  });
}

test("the copy button gives 10,000 lines by touch and by keyboard", async (t) => {
  const page = await openPage(t, PHONE);

  for (const press of [(it) => it.tap(), (it) => it.press("Enter")]) {
    await page.evaluate(() => navigator.clipboard.writeText("stale"));
    await show(page, block(LOG));
    await press(page.locator(".topic-body .copy-cmd"));
    await page.locator(".copy-cmd.action-complete").waitFor();

    assert.ok((await readClipboard(page)) === LOG);
  }
});

test("a drag from the gap beside the numbers selects from the line's start", async (t) => {
  const page = await openPage(t);

  await show(page, block("one\ntwo\nthree"));
  const { left, gutter } = await viewOf(page);
  const [start, end] = [await boxOf(page, "two"), await boxOf(page, "three")];

  await page.mouse.move(left + gutter + 4, start.top + 8);
  await page.mouse.down();
  await page.mouse.move(end.right - 1, end.top + 8, { steps: 3 });
  await page.mouse.up();

  assert.equal(await page.evaluate(() => String(getSelection())), "two\nthree");
});
