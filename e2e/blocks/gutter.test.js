import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  boxOf,
  CODE,
  inMode,
  lines,
  LONG_LINE,
  MODES,
  scrollCode,
  setForumCss,
  show,
  viewOf,
} from "../support/blocks.js";
import {
  assertGutterHolds,
  assertNear,
  assertShadowsFollow,
  distance,
  pictureOf,
  shadedRuns,
  span,
} from "../support/drawing.js";
import { openPage, painted } from "../support/harness.js";

const WIDE = block(`a\n${LONG_LINE}`, { language: "js" });
const hljs = (background, color) =>
  `.hljs { background: ${background}; color: ${color} }`;

const SURROUNDINGS = [
  ["a post", ""],
  ["a quote", "", (html) => `<blockquote>${html}</blockquote>`],
  ["a dark .hljs", hljs("#282a36", "#f8f8f2")],
  ["a light .hljs", hljs("#fdf6e3", "#586e75")],
  ["a translucent .hljs", hljs("rgb(0 90 200 / 15%)", "var(--primary)")],
  ["a transparent .hljs", hljs("none", "var(--primary)")],
];

function contrast(...colours) {
  const [darker, lighter] = colours.map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

function luminance(colour) {
  const [red, green, blue] = colour
    .map((value) => value / 255)
    .map((v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4));

  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

for (const colorScheme of ["light", "dark"]) {
  test(`${colorScheme}: the gutter is opaque, and in the block's colour`, async (t) => {
    const page = await openPage(t, { colorScheme });

    for (const [name, css, surround = String] of SURROUNDINGS) {
      await t.test(name, async () => {
        await setForumCss(page, css);
        await show(page, surround(WIDE));
        await painted(page);

        const { at, width } = await pictureOf(page);
        assert.ok(distance(at(3, 20), at(width / 2, 6)) <= 2);

        await assertGutterHolds(page);
        await assertShadowsFollow(page);
      });
    }
  });

  test(`${colorScheme}: numbers have 4.5:1 contrast on every kind of line`, async (t) => {
    const page = await openPage(t, { colorScheme });
    const kinds = ["plain", "mark", "ins", "del", "picked"];
    const fence = { language: "js", mark: 2, ins: 3, del: 4 };

    for (const [name, css, surround = String] of SURROUNDINGS) {
      await t.test(name, async () => {
        // Large digits have pixels in their full colour. The menu would shade them.
        await setForumCss(
          page,
          `${css} pre > code { font-size: 40px } .lines-menu-host * { opacity: 0 }`
        );
        await show(page, surround(block(kinds.join("\n"), fence)));

        const { left, gutter } = await viewOf(page);
        const last = await boxOf(page, "picked");
        await page.mouse.click(left + gutter - 20, last.top + 20);
        await page.locator(".lines-picked").waitFor();

        const picture = await pictureOf(page);
        const faint = [];

        for (const kind of kinds) {
          const y = (await boxOf(page, kind)).top - picture.top + 24;
          const ratios = span(gutter - 34, gutter - 4).map((x) =>
            contrast(picture.at(x, y), picture.at(gutter - 4, y))
          );

          if (Math.max(...ratios) < 4.5) {
            faint.push(`${kind} ${Math.max(...ratios).toFixed(2)}`);
          }
        }

        await page.keyboard.press("Escape");
        assert.deepEqual(faint, []);
      });
    }
  });
}

test("the gutter follows a change of palette", async (t) => {
  const page = await openPage(t);

  await setForumCss(page, hljs("var(--primary-low)", "var(--primary)"));
  await show(page, WIDE);
  await page.emulateMedia({ colorScheme: "dark" });
  await painted(page);
  await page
    .locator(CODE)
    .evaluate((code) =>
      Promise.all(code.getAnimations().map(({ finished }) => finished))
    );
  await painted(page);

  const { at, width } = await pictureOf(page);
  assert.ok(distance(at(3, 20), at(width / 2, 6)) <= 2);
});

test("the gutter is as wide as the largest number needs", async (t) => {
  const page = await openPage(t);
  const widths = [];

  for (const start of [7, 8, 999]) {
    await show(page, block(lines(3), { start }));
    widths.push((await viewOf(page)).gutter);
  }

  const { left, right } = await boxOf(page, "1");
  assertNear(widths[1] - widths[0], right - left, "two digits");
  assertNear(widths[2] - widths[0], 3 * (right - left), "four digits");
});

for (const scope of [":root", ".lines-decorator"]) {
  test(`the custom properties work when set on ${scope}`, async (t) => {
    const page = await openPage(t);

    async function pictureWith(declaration, mode = "scroll") {
      await setForumCss(page, `${scope} { ${declaration} }`);
      await show(page, WIDE, inMode(mode));
      return pictureOf(page);
    }

    for (const mode of MODES) {
      const { at } = await pictureWith("--lines-bgcolor: #fe0", mode);
      assert.deepEqual(at(3, 20), [255, 238, 0]);
      assert.deepEqual(at(3, 40), [255, 238, 0]);

      for (const name of ["width", "padding-to-right-border"]) {
        await pictureWith(`--lines-number-${name}: 20px`, mode);
        const { left } = await boxOf(page, "a");

        await pictureWith(`--lines-number-${name}: 50px`, mode);
        assertNear((await boxOf(page, "a")).left, left + 30, name);
      }
    }

    await pictureWith("--lines-shadow-width: 90px; --lines-shadow-color: red");
    await scrollCode(page, { x: 0.5 });
    const picture = await pictureOf(page);
    const [left, right] = shadedRuns(picture);

    assertNear(left.to - left.from, 90, "the left shadow", 8);
    assertNear(right.to - right.from, 90, "the right shadow", 8);
    assert.ok(distance(picture.at(left.from, 6), [255, 0, 0]) < 40);
  });
}
