import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  CODE,
  inMode,
  lines,
  LONG_LINE,
  scrollCode,
  setForumCss,
  settled,
  show,
} from "../support/blocks.js";
import {
  assertGutterHolds,
  assertNumbersBesideLines,
  assertShadowsFollow,
  distance,
  pictureOf,
  shadowsOf,
  span,
} from "../support/drawing.js";
import { openPage, painted } from "../support/harness.js";

const WIDE = block(`a\n${LONG_LINE}`);

test("with overlay scrollbars, shadows show that a line goes on", async (t) => {
  const page = await openPage(t, { scrollbars: false });

  await show(page, block(LONG_LINE));
  await assertShadowsFollow(page);
});

test("a block that hides nothing sideways has no shadow", async (t) => {
  const page = await openPage(t, { colorScheme: "dark" });

  for (const [cooked, options] of [
    [block("a\nb")],
    [block(lines(200))],
    [WIDE, inMode("wrap")],
    [block(`a\n${LONG_LINE}`, { language: "markdown" })],
  ]) {
    await show(page, cooked, options);
    assert.deepEqual(await shadowsOf(page), []);
  }
});

test("shadows are right after a resize or a change of font", async (t) => {
  const page = await openPage(t);

  await show(page, block(`a\n${"x".repeat(60)}`));

  for (const [change, sides] of [
    [() => page.setViewportSize({ width: 400, height: 800 }), ["right"]],
    [() => page.setViewportSize({ width: 1200, height: 800 }), []],
    [() => setForumCss(page, "pre > code { letter-spacing: 9px }"), ["right"]],
    [() => setForumCss(page, ""), []],
  ]) {
    await change();
    await painted(page);
    assert.deepEqual(await shadowsOf(page), sides);
  }
});

test("a block in a closed details is right once that is opened", async (t) => {
  const page = await openPage(t);

  await show(page, `<details><summary>Log</summary>${WIDE}</details>`);
  await page.locator(".topic-body summary").click();
  await settled(page);

  assert.deepEqual(await shadowsOf(page), ["right"]);
  assert.equal(await page.locator(CODE).getAttribute("tabindex"), "0");

  await page.locator(CODE).hover();
  assert.ok(await page.locator(".lines-wrap-cmd").count());
});

for (const colorScheme of ["light", "dark"]) {
  test(`${colorScheme}: a shadow is darker than its block`, async (t) => {
    const page = await openPage(t, { colorScheme });

    await show(page, WIDE);
    const { at, width } = await pictureOf(page);

    assert.ok(at(width - 2, 8)[1] < at(width / 2, 8)[1] - 12);
  });
}

test("core's badge for generated code leaves caption, gutter and shadows alone", async (t) => {
  const page = await openPage(t);
  const cooked = block(`1 a\n2 ${LONG_LINE}`, { ai: true, title: "a.js" });

  // Core's rules for it are not known, so it is tried in and out of the flow.
  for (const css of [
    "display: block",
    "position: absolute; right: 0; bottom: 0",
  ]) {
    await setForumCss(
      page,
      `.ai-badge { ${css} } .ai-badge::after { content: "AI" }`
    );
    await show(
      page,
      cooked.replace(
        "<code",
        '<span class="ai-badge" data-ai-label="AI"></span><code'
      )
    );
    await assertNumbersBesideLines(page);
    await assertGutterHolds(page);
    await assertShadowsFollow(page);
  }
});

test("a shadow fades, spans the view, and stops short of scrollbars and caption", async (t) => {
  const page = await openPage(t);
  const cooked = block(`${"\n".repeat(99)}${LONG_LINE}`, { title: "a" });

  const [plain, shaded] = [
    await pictureWith({ scroll_shadows: false }),
    await pictureWith({ scroll_shadows: true }),
  ];
  const { width, height } = shaded;
  const shade = (x, y) => distance(plain.at(x, y), shaded.at(x, y));

  assert.deepEqual(
    span(-25, height + 12).filter((y) => shade(width - 2, y) > 3),
    span(0, height)
  );
  assert.equal(shade(width + 3, 100), 0);
  assert.ok(shade(width - 2, 100) > 2 * shade(width - 12, 100));

  async function pictureWith(settings) {
    await show(page, cooked, { settings });
    await scrollCode(page, { y: 0.5 });
    return pictureOf(page);
  }
});
