import assert from "node:assert/strict";
import { after, afterEach, before, describe } from "node:test";
import { setForumCss } from "../support/blocks.js";
import { reachPlayground } from "../support/browser.js";
import alignment from "./topics/alignment.js";
import checks from "./topics/checks.js";
import copying from "./topics/copying.js";
import finding from "./topics/finding.js";
import marks from "./topics/marks.js";
import scrolling from "./topics/scrolling.js";
import sizes from "./topics/sizes.js";
import wrapping from "./topics/wrapping.js";

const TOPICS = {
  checks,
  alignment,
  sizes,
  scrolling,
  wrapping,
  marks,
  finding,
  copying,
};
const VIEWPORT = { width: 1200, height: 800 };

/**
 * Runs every topic in one page of `engine`. Its `open` gives that page as
 * `version`, `evaluate`, `screenshot`, `mouse` and `shortcut`, and hands
 * `onClose` whatever has to be stopped afterwards.
 */
export function describeEngine({ name, missing, open }) {
  const skip = missing && `${name} was skipped: install ${missing}`;

  describe(name, { skip }, () => {
    const page = {};
    const closers = [];

    before(async () => {
      const onClose = (close) => closers.unshift(close);
      const playground = await reachPlayground();

      onClose(() => playground.close());
      Object.assign(page, await open(playground.url, VIEWPORT, onClose));
      process.stdout.write(`${name} ${page.version}\n`);

      await page.evaluate(() => {
        window.errors = [];
        addEventListener("error", ({ message }) => window.errors.push(message));
      });
    });

    afterEach(async () => {
      await setForumCss(page, "");
      assert.deepEqual(await page.evaluate(() => window.errors.splice(0)), []);
    });

    after(async () => {
      for (const close of closers) {
        await close();
      }
    });

    for (const [topic, declare] of Object.entries(TOPICS)) {
      describe(topic, () => declare(page));
    }
  });
}
