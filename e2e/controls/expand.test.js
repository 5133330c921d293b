import assert from "node:assert/strict";
import { test } from "node:test";
import {
  block,
  codeOf,
  fence,
  follow,
  hasFocus,
  isInSight,
  LAPTOP,
  lineOf,
  LONG,
  openPost,
  PHONE,
  PROSE,
  scrollTo,
  settle,
} from "../readers/reader.js";
import { assertNear } from "../support/drawing.js";
import { copyWithButton, renderMarkdown } from "../support/harness.js";
import {
  clickInPlace,
  isUncovered,
  linesHiddenBy,
  tapInPlace,
} from "./controls.js";

const buttonOf = (page) => page.locator(".lines-expand-cmd");
const topOf = async (locator) => (await locator.boundingBox()).y;
const isCut = (code) =>
  code.evaluate(
    ({ scrollHeight, clientHeight }) => scrollHeight > clientHeight
  );

test("only a block that is cut has the button, which counts its lines", async (t) => {
  const page = await openPost(t, "");
  const wrapped = "text overflow=wrap";

  for (const [name, markdown, settings, labels] of [
    ["tall", block(166), {}, ["Show all 166 lines"]],
    [
      "from 90",
      block(40, { header: "js start=90" }),
      {},
      ["Show all 40 lines"],
    ],
    ["quoted", `[quote]${block(40)}[/quote]`, {}, ["Show all 40 lines"]],
    [
      "tall by wrapping",
      block(20, { header: wrapped, tail: LONG }),
      {},
      ["Show all 20 lines"],
    ],
    ["one line", fence(LONG.repeat(30), wrapped), {}, ["Show 1 whole line"]],
    ["just fitting", block(27), {}, []],
    ["wide", block(9, { tail: LONG }), {}, []],
    ["turned off", block(166), { expand_button: false }, []],
  ]) {
    await renderMarkdown(page, markdown, { settings });
    await settle(page);
    await settle(page);

    assert.deepEqual(
      await buttonOf(page).evaluateAll((all) => all.map((b) => b.ariaLabel)),
      labels,
      name
    );
  }
});

test("a block that no longer is cut loses the button", async (t) => {
  const page = await openPost(
    t,
    PROSE.repeat(3) + block(20, { header: "text overflow=wrap", tail: LONG })
  );

  await scrollTo(codeOf(page), 100);
  await buttonOf(page).waitFor();
  await codeOf(page).hover();
  await page.locator(".lines-wrap-cmd").click();
  await buttonOf(page).waitFor({ state: "detached" });

  const { height } = await codeOf(page).boundingBox();
  const lines = await page.locator("article .lines-body").boundingBox();
  assertNear(height - lines.height, 24 + 15, "padding and scrollbar");
});

for (const [name, options, press] of [
  ["a finger", PHONE, tapInPlace],
  ["a mouse", LAPTOP, clickInPlace],
]) {
  test(`for ${name} it adds no height, and the last line scrolls clear of it`, async (t) => {
    const markdown = block(60, { tail: LONG }) + "After.";
    const page = await openPost(t, "", options);
    const height = async () =>
      (await page.locator(".topic-body > .cooked").boundingBox()).height;

    await renderMarkdown(page, markdown, { enabled: false });
    const inCore = await height();

    await renderMarkdown(page, markdown);
    await scrollTo(codeOf(page), 60);
    await buttonOf(page).waitFor();
    assert.equal(await height(), inCore);

    await codeOf(page).evaluate((code) => code.scrollTo(0, 9999));
    await settle(page);
    assert.deepEqual(await linesHiddenBy(buttonOf(page)), []);

    await press(buttonOf(page));
    await scrollTo(lineOf(codeOf(page), 60), 200);
    assert.deepEqual(await linesHiddenBy(buttonOf(page)), []);
  });

  for (const overflow of ["scroll", "wrap"]) {
    test(`${name} opens and closes 2,000 lines that ${overflow}, and keeps its place`, async (t) => {
      const log = block(2000, {
        header: `text overflow=${overflow}`,
        tail: " and so on".repeat(4),
      });
      const page = await openPost(t, PROSE + log + PROSE, options);
      const code = codeOf(page);

      async function assertHolds(line, cut) {
        const before = await topOf(line);

        assert.ok(await isUncovered(buttonOf(page)), "within reach");
        await press(buttonOf(page));

        assert.equal(await isCut(code), cut);
        assertNear(await topOf(line), before, "the line", 2);
        assert.ok(await isInSight(line));
      }

      // Safari has no scroll anchoring to hide a jump.
      await page.addStyleTag({ content: "* { overflow-anchor: none }" });
      await scrollTo(code, 90);
      await lineOf(code, 300).evaluate((line) => {
        line.closest("code").scrollTop +=
          line.getBoundingClientRect().top - 200;
      });
      await settle(page);

      await assertHolds(lineOf(code, 300), false);
      await assertHolds(lineOf(code, 300), true);
      assertNear(await topOf(code), 90, "the block, closed at once", 2);

      await press(buttonOf(page));

      // The first jump goes by estimates, and lands only near the line.
      for (let jump = 0; jump < 2; jump++) {
        await scrollTo(lineOf(code, 1500), 200);
        await settle(page);
      }
      await assertHolds(lineOf(code, 1500), true);
    });
  }
}

test("keys open and close a block, whose copy and selection stay the author's", async (t) => {
  const page = await openPost(t, block(40));
  const pre = page.locator("article pre");
  const text = await pre.textContent();
  const button = buttonOf(page);

  await button.waitFor();
  await codeOf(page).focus();
  await page.keyboard.press("Tab");

  for (const [key, label, expanded] of [
    ["Enter", "Show less", "true"],
    ["Space", "Show all 40 lines", "false"],
  ]) {
    await page.keyboard.press(key);

    assert.ok(await hasFocus(button));
    assert.equal(await button.getAttribute("aria-label"), label);
    assert.equal(await button.getAttribute("aria-expanded"), expanded);
    assert.equal(await pre.textContent(), text);

    const selected = await pre.evaluate((element) => {
      getSelection().selectAllChildren(element);
      return `${getSelection()}`;
    });
    assert.equal(selected.trim(), text.trim());
  }

  assert.equal(await copyWithButton(pre), text.trim());
});

test("an open block's long lines have a scrollbar in the window", async (t) => {
  const page = await openPost(t, block(300, { tail: LONG }), LAPTOP);
  const code = codeOf(page);
  const bar = page.locator(".lines-scrollbar");
  const scrolledTo = async (locator, left) =>
    page.waitForFunction(
      ([element, x]) => element.scrollLeft === x,
      [await locator.elementHandle(), left]
    );

  await code.evaluate((element) => element.scrollTo(40, 0));
  await buttonOf(page).click();
  await scrollTo(code, -2000);
  await scrolledTo(bar, 40);
  assert.ok(await isUncovered(bar));
  assert.ok(await isUncovered(buttonOf(page)));

  const { x, y } = await bar.boundingBox();
  await page.mouse.move(x + 100, y + 8);
  await page.mouse.down();
  await page.mouse.move(1360, y + 8, { steps: 4 });
  await page.mouse.up();
  await scrolledTo(
    code,
    await code.evaluate((each) => each.scrollWidth - each.clientWidth)
  );

  await code.evaluate((each) => each.scrollTo({ left: 0, behavior: "smooth" }));
  await scrolledTo(bar, 0);
});

test("a block is still open when core draws its post anew", async (t) => {
  const page = await openPost(t, block(40) + block(50));

  await buttonOf(page).nth(1).click();
  const before = await codeOf(page, 1).elementHandle();

  await page.locator(".more-topics a").first().click();
  await page.waitForFunction((code) => !code.isConnected, before);
  await follow(page, "/t/retries/1");

  assert.equal(await isCut(codeOf(page, 0)), true);
  assert.equal(await isCut(codeOf(page, 1)), false);

  await scrollTo(codeOf(page, 1), 100);
  await page.getByRole("button", { name: "Show less" }).waitFor();
});
