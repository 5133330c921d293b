import assert from "node:assert/strict";
import { test } from "node:test";
import { clickInPlace, isUncovered, tapInPlace } from "../controls/controls.js";
import {
  fence,
  LAPTOP,
  lineOf,
  LONG,
  PHONE,
  PROSE,
  scrollTo,
  settle,
} from "../readers/reader.js";
import { edit, redraw, show } from "../references/forum.js";
import { assertNear } from "../support/drawing.js";
import {
  blockOf,
  FIXED,
  linesWith,
  openTopic,
  ORIGINAL,
  python,
  toggle,
} from "./topic.js";

const LINES = Array.from({ length: 150 }, (_, at) => `go(${at},${LONG}, 1);`);
const FAR_CHANGE = [LINES, LINES.with(99, LINES[99].replace("1)", "2)"))].map(
  (lines) => fence(lines.join("\n")) + PROSE
);

/** Whether the first words that were added can be seen, clear of the gutter. */
function seesChange(pre) {
  return pre.evaluate((element) => {
    const [range] = CSS.highlights.get("lines-changed-words");
    const { left, right, top, bottom } = range.getBoundingClientRect();

    return (
      left > element.getBoundingClientRect().left + 40 &&
      document
        .elementFromPoint((left + right) / 2, (top + bottom) / 2)
        ?.closest(".lines-added") instanceof Element
    );
  });
}

for (const [name, options, press] of [
  ["a finger", PHONE, tapInPlace],
  ["a mouse", LAPTOP, clickInPlace],
]) {
  async function openFarChange(t) {
    const page = await openTopic(t, FAR_CHANGE, options);
    const pre = blockOf(page, 2);
    const [compare, wrap, expand, copy] = [
      "lines-compare",
      "lines-wrap",
      "lines-expand",
      "copy",
    ].map((kind) => pre.locator(`.${kind}-cmd`));

    await scrollTo(pre, 90);
    await compare.waitFor();
    await page.mouse.move(options.viewport.width / 2, 300);
    await wrap.waitFor();
    return { page, pre, compare, wrap, expand, copy };
  }

  test(`Compare shows ${name} a change below the cut and past the edge, wrapped or not`, async (t) => {
    const { pre, compare, wrap } = await openFarChange(t);

    for (const button of [compare, wrap, wrap]) {
      await press(button);
      assert.ok(await seesChange(pre));
    }
    assert.equal(await wrap.getAttribute("aria-pressed"), "false");
  });

  test(`${name} reaches every button from line 120 of an open block`, async (t) => {
    const { page, pre, compare, wrap, expand, copy } = await openFarChange(t);
    const line = lineOf(pre, 120);

    await press(expand);
    for (let jump = 0; jump < 2; jump++) {
      await scrollTo(line, 48);
      await settle(page);
    }

    const lefts = [];

    for (const button of [compare, wrap, copy]) {
      assert.ok(await isUncovered(button), `${button}`);
      lefts.push((await button.boundingBox()).x);
    }
    assert.deepEqual(
      lefts,
      lefts.toSorted((a, b) => a - b)
    );

    await press(wrap);
    assertNear((await line.boundingBox()).y, 48, "the first line in sight", 2);

    for (const button of [compare, wrap, wrap]) {
      await press(button);
      assert.ok(await seesChange(pre));
    }

    await press(copy);
    await pre.locator(".copy-cmd.action-complete").waitFor();
  });
}

test("the buttons have one order, whichever came first", async (t) => {
  const page = await openTopic(t, [], PHONE);

  for (const header of ["", "overflow=wrap", "title=a.py"]) {
    await show(page, [python(ORIGINAL), python(FIXED, header)]);
    await scrollTo(blockOf(page, 2), 100);
    await settle(page);

    assert.deepEqual(
      await blockOf(page, 2)
        .locator("button")
        .evaluateAll((all) => all.map((it) => /\S+$/.exec(it.className)[0])),
      ["lines-compare-cmd", "lines-wrap-cmd", "copy-cmd"]
    );
  }
});

test("a comparison stays open when core draws its post anew, near or far", async (t) => {
  const page = await openTopic(
    t,
    [python(ORIGINAL), python(FIXED), PROSE.repeat(6)],
    LAPTOP
  );
  const pre = blockOf(page, 2);
  const isOpen = async () => (await pre.locator(".lines-removed").count()) > 0;

  // Safari has no scroll anchoring to hide a jump.
  await page.addStyleTag({ content: "* { overflow-anchor: none }" });
  await toggle(pre);
  await scrollTo(pre, -2500);

  const before = await pre.boundingBox();
  await redraw(page);
  assert.deepEqual(await pre.boundingBox(), before);

  await edit(page, 2, `${python(FIXED)}Thanks.`);
  assert.ok(await isOpen(), "its post is edited");

  await edit(page, 1, python(ORIGINAL.replace("{}", "dict()")));
  assert.deepEqual(await linesWith(pre, "lines-added"), [4, 8, 9]);

  await toggle(pre);
  await redraw(page);
  assert.ok(!(await isOpen()), "closed");
});

test("Solved's box has the marks and the comparison, and grows to show it", async (t) => {
  const page = await openTopic(t, [python(ORIGINAL), "Hm.", python(FIXED)]);
  const pre = page.locator(".accepted-answers pre");
  const button = pre.locator(".lines-compare-cmd");

  await page.evaluate(() => window.playground.acceptAnswer(3));
  await button.waitFor();

  assert.ok(await isUncovered(button));
  assert.deepEqual(await linesWith(pre, "lines-changed"), [8, 9]);

  await clickInPlace(button);
  assert.ok(await seesChange(pre));
  assert.ok(await isUncovered(button));
});
