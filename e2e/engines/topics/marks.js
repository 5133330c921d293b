import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxOf,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  scrollCode,
  show,
  viewOf,
} from "../../support/blocks.js";
import {
  assertNumbersBesideLines,
  distance,
  pictureOf,
} from "../../support/drawing.js";
import { painted } from "../../support/harness.js";

/** The part of the gutter that holds a mark's bar and sign. */
const SIGNS = 19;

export default function (page) {
  test("a mark's colour runs across the whole scroll width", async () => {
    await show(page, block(`a\n${LONG_LINE}`, { mark: 1 }), {
      settings: { scroll_shadows: false },
    });
    const { top } = await boxOf(page, "a");

    for (const x of [0, 1]) {
      await scrollCode(page, { x });
      const picture = await pictureOf(page);

      for (const column of [picture.gutter + 3, picture.width - 2]) {
        const marked = picture.at(column, top - picture.top + 8);
        assert.ok(distance(marked, picture.at(column, 6)) > 15, `at ${column}`);
      }
    }
  });

  for (const mode of MODES) {
    test(`${mode}: marked lines keep their numbers in line`, async () => {
      const marks = { mark: 95, ins: "99-101", del: 103 };

      await show(page, block(lines(200), marks), inMode(mode));
      await scrollCode(page, { y: 0.5 });
      await assertNumbersBesideLines(page, { signs: SIGNS });
    });

    for (const [count, y, number] of [
      [5, 0, 3],
      [2000, 1, 1990],
    ]) {
      test(`${mode}: a click on number ${number} picks that line, and moves nothing`, async () => {
        const line = `line ${number}.`;

        await show(
          page,
          block(lines(count, (n) => `line ${n}.`)),
          inMode(mode)
        );
        await scrollCode(page, { y });
        const { left, gutter, scrollHeight } = await viewOf(page);
        const box = await boxOf(page, line);

        await page.mouse.click(left + gutter / 2, (box.top + box.bottom) / 2);
        await painted(page);

        assert.deepEqual(
          await page.evaluate(() => ({
            picked: [...document.querySelectorAll(".lines-picked")].map(
              ({ textContent }) => textContent
            ),
            hash: location.hash.replace(/-h[\da-f]{8}$/, ""),
            selected: String(getSelection()),
          })),
          {
            picked: [`${line}\n`],
            hash: `#p-101-code-1-L${number}`,
            selected: "",
          }
        );

        const picked = await boxOf(page, line);
        assert.ok(Math.abs(picked.top - box.top) < 1, "the line moved down");
        assert.ok(
          Math.abs(picked.left - box.left) < 1,
          "the line moved across"
        );
        assert.equal((await viewOf(page)).scrollHeight, scrollHeight);

        await page.mouse.click(left + gutter / 2, (box.top + box.bottom) / 2);
      });
    }
  }
}
