import assert from "node:assert/strict";
import { test } from "node:test";
import { RICH_EDITOR_SCRIPT } from "./support/authoring.js";
import { reachPlayground } from "./support/browser.js";
import { firefox } from "./support/firefox.js";

const BLOCK = {
  info: "js mark=1-2, ins=4, del=6, title=a.js",
  code: "one\n\n\n  two\nthree\nfour",
};

const KEYS = [
  ...Array(7).fill("ArrowDown"),
  ...Array(23).fill("ArrowLeft"),
  ...Array(8).fill("ArrowRight"),
  ..."End x Home Backspace Enter Enter ArrowUp y End Delete ArrowUp ArrowUp".split(
    " "
  ),
];

test("Firefox's caret stops where it does without us", async (t) => {
  if (firefox.missing) {
    return t.skip(`Firefox was skipped: install ${firefox.missing}`);
  }

  const playground = await reachPlayground();
  t.after(() => playground.close());

  const viewport = { width: 1200, height: 800 };
  const page = await firefox.open(playground.url, viewport, (close) =>
    t.after(close)
  );
  await page.evaluate(RICH_EDITOR_SCRIPT);

  async function walk(show_in_preview) {
    await page.evaluate(
      async ({ block, settings }) => {
        await window.playground.clear({ settings });
        window.openRichEditor([{}, block, {}]);
        await window.selectInRichEditor(1);
      },
      { block: BLOCK, settings: { show_in_preview } }
    );

    const stops = [];
    for (const key of KEYS) {
      await page.keyboard.press(key);
      stops.push(
        await page.evaluate(async () => {
          await new Promise(requestAnimationFrame);
          await new Promise(requestAnimationFrame);
          const { selection, doc } = window.richEditor.state;
          return `${selection.head} ${doc}`;
        })
      );
    }
    return stops;
  }

  const without = await walk(false);

  assert.ok(
    new Set(without).size > 25,
    `the caret moves: ${without.map((stop) => parseInt(stop, 10))}`
  );
  assert.deepEqual(await walk(true), without);
  assert.ok(
    await page.evaluate(() => !!document.querySelector(".--numbered .--ins"))
  );
});
