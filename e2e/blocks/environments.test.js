import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxOf,
  inMode,
  MODES,
  show,
  viewOf,
} from "../support/blocks.js";
import {
  assertGutterHolds,
  assertNear,
  assertNumbersBesideLines,
  assertShadowsFollow,
  shadowsOf,
} from "../support/drawing.js";
import { openPage } from "../support/harness.js";

const COOKED = block(`1 f(a);\n2 ${"word ".repeat(40)}END\n3 g();`);
const NARROW = { viewport: { width: 320, height: 640 } };

const ENVIRONMENTS = {
  light: {},
  dark: { colorScheme: "dark" },
  "forced colours": { forcedColors: "active" },
  "dark forced colours": { forcedColors: "active", colorScheme: "dark" },
  "320 px": NARROW,
  "a phone": { ...NARROW, hasTouch: true, isMobile: true, scrollbars: false },
  // Zoom halves the viewport and doubles its pixels.
  "200% zoom": { viewport: { width: 600, height: 400 }, deviceScaleFactor: 2 },
  "a right-to-left forum": { path: "/?dir=rtl" },
};

for (const [name, environment] of Object.entries(ENVIRONMENTS)) {
  test(name, async (t) => {
    const page = await openPage(t, environment);

    for (const mode of MODES) {
      for (const numbers of [true, false]) {
        await t.test(`${mode}, numbers: ${numbers}`, async () => {
          // On a phone, that button stands where shadows are looked for.
          await show(
            page,
            COOKED,
            inMode(mode, { show_line_numbers: numbers, wrap_button: false })
          );
          const view = await viewOf(page);
          const first = await boxOf(page, "1");

          assert.equal(view.gutter > 0, numbers);
          assertNear(first.left, view.left + view.gutter + 12, "the code");
          assert.ok((await boxOf(page, ";")).left > first.left);
          assert.ok(view.left + view.width <= page.viewportSize().width);

          if (numbers) {
            await assertNumbersBesideLines(page);
          }

          if (mode === "wrap") {
            assert.equal(view.scrollWidth, view.width);
            assert.deepEqual(await shadowsOf(page), []);
          } else {
            await assertShadowsFollow(page);
          }

          if (numbers && mode === "scroll") {
            await assertGutterHolds(page);
          }
        });
      }
    }
  });
}

test("at 320 px, a deeply indented line keeps room to wrap in", async (t) => {
  const page = await openPage(t, NARROW);

  await show(page, block(`${" ".repeat(60)}one two END\nb`), inMode("wrap"));
  const { left, width, height } = await viewOf(page);

  assert.ok((await boxOf(page, "END")).right <= left + width);
  assert.ok(height < 150, `the block is ${height} px tall`);
});
