// The numbers and shadows are not in the DOM, so these judge them by pixels.
import assert from "node:assert/strict";
import { boxesOf, CODE, scrollCode, textOfCode, viewOf } from "./blocks.js";
import { pixelsOf } from "./pixels.js";

/** The rows and columns that a block's rounded corners reach into. */
const CORNER = 5;

/** The rows at a block's foot that an overlay scrollbar may be drawn on. */
const OVERLAY = 10;

/** How far dithering moves a channel of what is meant to be one colour. */
const DITHER = 3;

/** The block's view, with `at(x, y)` counted from the view's own corner. */
export async function pictureOf(page, selector) {
  const view = await viewOf(page, selector);
  const pixels = await pixelsOf(page);
  const [left, top] = [view.left, view.top].map(Math.round);

  return { ...view, left, top, at: (x, y) => pixels.at(left + x, top + y) };
}

/** The largest difference between two colours in any channel. */
export function distance(one, other) {
  return Math.max(...one.map((value, at) => Math.abs(value - other[at])));
}

export function span(from, to) {
  const first = Math.ceil(from);
  return Array.from({ length: Math.ceil(to) - first }, (_, at) => first + at);
}

/** How much is drawn in a row of pixels, over the colour at its end. */
export function inkIn(picture, y, from, to) {
  const colours = span(from, to).map((x) => picture.at(x, y));
  const inks = colours.map((colour) => distance(colour, colours.at(-1)));

  return sum(inks.filter((ink) => ink > DITHER));
}

/**
 * For a block whose lines each begin with their own number. Row by row of
 * pixels, the gutter has to hold as much ink as those digits do, which it does
 * only if it shows the same number at the same height, and nothing else.
 */
export async function assertNumbersBesideLines(page, { signs = 0 } = {}) {
  const picture = await pictureOf(page);
  const rows = span(CORNER, picture.height - OVERLAY);
  const numbers = await numbersInView(page, picture);

  const drawn = scaled(
    rows.map((y) => inkIn(picture, y, signs, picture.gutter - 3))
  );
  const wanted = scaled(
    rows.map((y) => {
      const box = numbers.find(({ top, bottom }) => y >= top && y < bottom);
      return box ? inkIn(picture, y, box.left - 1, box.right + 3) : 0;
    })
  );

  const error = sum(drawn.map((ink, at) => Math.abs(ink - wanted[at])));
  assert.ok(
    error < 0.08,
    `the gutter differs by ${error} from lines ${numbers.map(({ text }) => text)}`
  );
}

async function numbersInView(page, view) {
  const matches = [...(await textOfCode(page)).matchAll(/(?<=^[\t ]*)\d+/gm)];

  // Measuring a line lays its group out, so keep to the groups in view.
  const [first, last] = await page.evaluate(
    ([selector, top, height]) => {
      const code = document.querySelector(selector);
      const all = [...code.querySelectorAll(".lines-line")];
      const groups = [...code.querySelectorAll(".lines-group")].filter(
        (each) => {
          const box = each.getBoundingClientRect();
          return box.bottom > top && box.top < top + height;
        }
      );

      return [groups[0].firstChild, groups.at(-1).lastChild].map((line) =>
        all.indexOf(line)
      );
    },
    [CODE, view.top, view.height]
  );
  const nearby = matches.slice(Math.max(0, first - 1), last + 1);
  const boxes = await boxesOf(
    page,
    nearby.map(({ 0: text, index }) => [index, index + text.length])
  );

  return boxes
    .map((box, at) => ({
      text: nearby[at][0],
      left: box.left - view.left,
      right: box.right - view.left,
      top: box.top - view.top,
      bottom: box.bottom - view.top,
    }))
    .filter(({ top, bottom }) => bottom > 0 && top < view.height);
}

/** Scrolls a wide block sideways: its numbers stay, and no code shows in them. */
export async function assertGutterHolds(page, { y: down = 0 } = {}) {
  await scrollCode(page, { y: down });
  const before = await pictureOf(page);
  const rows = span(CORNER, before.height - OVERLAY);

  assert.ok(
    rows.some((y) => inkIn(before, y, CORNER, before.gutter - 3) > 100),
    "the gutter is empty"
  );

  for (const across of [0.5, 1]) {
    await scrollCode(page, { x: across, y: down });
    const after = await pictureOf(page);
    const changed = rows.filter((y) =>
      span(0, Math.floor(before.gutter) - 1).some(
        (x) => distance(before.at(x, y), after.at(x, y)) > DITHER
      )
    );

    assert.ok(after.scrollLeft > before.gutter, "the block does not scroll");
    assert.deepEqual(changed, [], "rows of the gutter changed with scrolling");
  }
}

/**
 * Names what is shaded in the padding above the first line: "left" from the
 * gutter's edge, "right" up to the view's edge, or else the columns.
 */
export async function shadowsOf(page, selector) {
  const picture = await pictureOf(page, selector);
  const edge = Math.round(picture.gutter);

  return shadedRuns(picture).map(({ from, to }) => {
    if (from <= edge + 1 && to < picture.width / 2) {
      return "left";
    }
    return to >= picture.width - 2 ? "right" : `${from} to ${to}`;
  });
}

export function shadedRuns(picture) {
  const plain = picture.at(picture.width / 2, CORNER);
  const runs = [];

  for (const x of span(picture.gutter + 0.5, picture.width - 1)) {
    if (distance(picture.at(x, CORNER), plain) > DITHER) {
      const run = runs.at(-1);

      // Gradients are dithered, so their faint ends have gaps.
      if (run && x - run.to <= 3) {
        run.to = x;
      } else {
        runs.push({ from: x, to: x });
      }
    }
  }
  return runs;
}

/** Scrolls a wide block from end to end, and checks its shadows on the way. */
export async function assertShadowsFollow(page) {
  for (const [x, sides] of [
    [0, ["right"]],
    [0.5, ["left", "right"]],
    [1, ["left"]],
    [0, ["right"]],
  ]) {
    await scrollCode(page, { x });
    assert.deepEqual(await shadowsOf(page), sides, `scrolled to ${x}`);
  }
}

export function assertNear(actual, expected, what, tolerance = 1) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance,
    `${what}: ${actual}, expected ${expected}`
  );
}

function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

function scaled(values) {
  const total = sum(values);
  return values.map((value) => value / total);
}
