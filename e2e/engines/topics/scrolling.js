import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxOf,
  inMode,
  lines,
  LONG_LINE,
  scrollCode,
  setForumCss,
  show,
  viewOf,
} from "../../support/blocks.js";
import {
  assertGutterHolds,
  assertShadowsFollow,
  shadowsOf,
} from "../../support/drawing.js";

const WIDE = `a\n${LONG_LINE}`;
const TRANSLUCENT = ":root { --hljs-bg: rgb(0 0 0 / 25%) }";

/** 2,000 lines, of which one holds `widest` and another 120 letters. */
const logWith = (widest) =>
  lines(2000, (n) => ({ 10: "x".repeat(120), 1000: widest })[n] ?? `line ${n}`);

export default function (page) {
  for (const [name, cooked, y] of [
    ["a short line and a long one", block(WIDE)],
    ["marked lines", block(`${WIDE}\n${WIDE}`, { mark: 1, ins: 2 })],
    ["the middle of a long block", block(lines(500, () => LONG_LINE)), 0.5],
    ["short lines far from the long one", block(`${WIDE}\n${lines(500)}`), 1],
  ]) {
    test(`the gutter stays put and opaque: ${name}`, async () => {
      await setForumCss(page, TRANSLUCENT);
      await show(page, cooked);
      await assertGutterHolds(page, { y });
    });
  }

  for (const numbers of [true, false]) {
    test(`shadows show where code is hidden, numbers: ${numbers}`, async () => {
      // With no pointer, that button stands where shadows are looked for.
      const options = inMode("scroll", {
        show_line_numbers: numbers,
        wrap_button: false,
      });

      await show(page, block(WIDE), options);
      await assertShadowsFollow(page);

      await show(page, block("a\nb"), options);
      assert.deepEqual(await shadowsOf(page), []);
    });
  }

  // The estimate of a width is exact only for the font's own characters.
  for (const [name, widest, exact] of [
    ["letters", LONG_LINE, true],
    ["tabs", "\t".repeat(40), true],
    ["wide characters", "变".repeat(110)],
    ["emoji", "🎉".repeat(80)],
    ["the widest of characters", "﷽⸻".repeat(18)],
  ]) {
    test(`scrollbars settle, and reach a far line of ${name}`, async () => {
      await show(page, block(logWith(`${widest}END`)));
      const sizes = [];

      for (const y of [0, 0.25, 0.5, 1, 0]) {
        await scrollCode(page, { y });
        const { scrollWidth, scrollHeight } = await viewOf(page);
        sizes.push(`${scrollWidth} by ${scrollHeight}`);
      }
      assert.equal(new Set(sizes.slice(exact ? 0 : 2)).size, 1, `${sizes}`);

      await scrollCode(page, { x: 1, y: 0.5 });
      const { left, width } = await viewOf(page);
      assert.ok((await boxOf(page, "END")).right <= left + width);
    });
  }
}
