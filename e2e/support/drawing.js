// The numbers and shadows are not in the DOM, so these judge them by pixels.
import assert from "node:assert/strict";
import { scrollCode } from "./blocks.js";
import {
  CORNER,
  distance,
  DITHER,
  inkIn,
  pictureOf,
  rowsOf,
  span,
} from "./pixels.js";

export { assertNumbersBesideLines } from "./numbers.js";
export { distance, inkIn, pictureOf, span } from "./pixels.js";

/** Scrolls a wide block sideways: its numbers stay, and no code shows in them. */
export async function assertGutterHolds(page, { y: down = 0 } = {}) {
  await scrollCode(page, { y: down });
  const before = await pictureOf(page);
  const rows = rowsOf(before);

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
