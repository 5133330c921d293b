// The other topics are only as good as their fonts and their reading of pixels.
import assert from "node:assert/strict";
import { test } from "node:test";
import { block, lines, setForumCss, show } from "../../support/blocks.js";
import { assertNear, assertNumbersBesideLines } from "../../support/drawing.js";

/** The width of "Wi0" at 1,000 px, in the fonts that fonts.conf gives. */
const WIDTHS = { monospace: 1806, "sans-serif": 1760, serif: 1926 };

const numbers = (styles) => `pre > code .lines-line::before { ${styles} }`;
const lowered = (length) =>
  numbers(`position: relative !important; top: ${length} !important`);

/** Each is a block that shows wrong numbers, and the forum's CSS for it. */
const FAULTS = {
  "every number is one line ahead": [block(lines(20), { start: 2 })],
  "every number is one line behind": [
    block(lines(20, String, 9981), { start: 9980 }),
  ],
  "one number of twenty is a line off": [
    block(
      lines(20, (n) => (n === 109 ? 108 : n), 101),
      { start: 101 }
    ),
  ],
  "the numbers are drawn a line lower": [block(lines(20)), lowered("1lh")],
  "the numbers are drawn three pixels lower": [
    block(lines(20)),
    lowered("3px"),
  ],
  "the numbers are missing": [block(lines(20)), numbers("opacity: 0")],
};

export default function (page) {
  test("the browser has the project's fonts", async (t) => {
    if (process.platform !== "linux") {
      return t.skip("this system's browsers do not use fontconfig");
    }

    for (const [family, expected] of Object.entries(WIDTHS)) {
      const width = await page.evaluate((font) => {
        const canvas = document.createElement("canvas").getContext("2d");

        canvas.font = `1000px ${font}`;
        return canvas.measureText("Wi0").width;
      }, family);

      assertNear(width, expected, family, 2);
    }
  });

  for (const [name, [cooked, css = ""]] of Object.entries(FAULTS)) {
    test(`the check of numbers fails when ${name}`, async () => {
      await setForumCss(page, css);
      await show(page, cooked);
      await assert.rejects(assertNumbersBesideLines(page), /the gutter/);
    });
  }
}
