import { test } from "node:test";
import {
  block,
  inMode,
  lines,
  MODES,
  scrollCode,
  setForumCss,
  show,
  viewOf,
  WITHOUT_THEME,
} from "../../support/blocks.js";
import { assertNear, assertNumbersBesideLines } from "../../support/drawing.js";

/** Line heights that engines round in different ways. */
const FONTS = {
  "core's font": "",
  "a fractional line height": "pre > code { font: 13.3px/1.41 monospace }",
  "a normal line height": "pre > code { line-height: normal }",
};

export default function (page) {
  for (const mode of MODES) {
    for (const [name, cooked, y] of [
      ["three lines", block(lines(3))],
      ["three lines from 999", block(lines(3, String, 999), { start: 999 })],
      ["nine digits", block(lines(3, String, 999999999), { start: 999999999 })],
      ["across two groups", block(lines(100)), 0.5],
      ["fallback fonts", block(lines(100, (n) => `${n} 变量 👩‍💻 ไทย`)), 0.5],
      [
        "after taller lines",
        block(lines(50, (n) => (n < 9 ? `${n} <sup>a</sup>` : n))),
        1,
      ],
      ["the end of 10,000 lines", block(lines(10_000)), 1],
    ]) {
      test(`${mode}: numbers stand beside their lines: ${name}`, async () => {
        await show(page, cooked, inMode(mode));
        await scrollCode(page, { y });
        await assertNumbersBesideLines(page);
      });
    }

    for (const [name, css] of Object.entries(FONTS)) {
      test(`${mode}: groups add no height, with ${name}`, async () => {
        const cooked = block(lines(1000));

        await setForumCss(page, css);
        await show(page, cooked, WITHOUT_THEME);
        const { scrollHeight } = await viewOf(page);

        // That button leaves room to scroll the last line clear of it.
        await show(page, cooked, inMode(mode, { expand_button: false }));
        assertNear((await viewOf(page)).scrollHeight, scrollHeight, "height");

        await scrollCode(page, { y: 0.5 });
        await assertNumbersBesideLines(page);
      });
    }
  }
}
