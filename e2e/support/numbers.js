// The numbers are not in the DOM, so they are read from pixels. They are held
// against the same digits in the code, so no font's shapes have to be known.
import assert from "node:assert/strict";
import { boxesOf, CODE, textOfCode } from "./blocks.js";
import { inkIn, inkOfRow, pictureOf, rowsOf, span, sum } from "./pixels.js";

/** Engines round a number and its line to whole pixels separately. */
const ROUNDING = 1;

/** How far colour and smoothing can set two drawings of one digit apart. */
const SAME_DIGIT = 0.05;

/**
 * For a block whose lines each begin with their own number. Beside each line
 * the gutter has to show those same digits at the same height, and nothing else.
 */
export async function assertNumbersBesideLines(page, { signs = 0 } = {}) {
  const picture = await pictureOf(page);
  const numbers = await numbersInView(page, picture);
  const rows = rowsOf(picture);
  const gutter = [signs, picture.gutter - 3];
  const bands = runsOf(rows.filter((y) => inkIn(picture, y, ...gutter) > 0));

  for (const band of bands) {
    assert.ok(
      numbers.some((number) => isBeside(number, band)),
      `the gutter has ink beside no line, from row ${band[0]}`
    );
  }

  const whole = numbers.filter(
    ({ top, bottom }) => top >= rows[0] && bottom <= rows.at(-1) + 1
  );
  assert.ok(whole.length > 0, "no line is in view");

  for (const number of whole) {
    const beside = bands.filter((band) => isBeside(number, band));
    assert.equal(beside.length, 1, `the gutter's numbers at ${number.text}`);

    const difference = differenceFrom(number, picture, beside[0], gutter);
    assert.ok(
      difference < SAME_DIGIT,
      `the gutter differs by ${difference} from line ${number.text}`
    );
  }
}

function isBeside({ top, bottom }, band) {
  return band[0] >= top - ROUNDING && band.at(-1) < bottom + ROUNDING;
}

/** How unlike the line's `number` is the worst digit in these rows of the gutter. */
function differenceFrom(number, picture, band, gutter) {
  const read = (rows, [from, to]) =>
    digitsOf(
      rows.map((y) => inkOfRow(picture, y, from, to)),
      number
    );
  const drawn = read(band, gutter);

  const differences = span(-ROUNDING, ROUNDING + 1).map((shift) => {
    const written = read(
      band.map((y) => y + shift),
      [number.left - 1, number.right + 3]
    );

    return Math.max(
      ...drawn.map((digit, at) =>
        sum(digit.map((ink, row) => Math.abs(ink - written[at][row])))
      )
    );
  });

  return Math.min(...differences.filter(Number.isFinite));
}

/** Cuts rows of ink into digits, each given as its ink in every row. */
function digitsOf(rows, { text, left, right }) {
  const width = (right - left) / text.length;
  const total = sum(rows.flat());
  const inked = rows[0].map((_, x) => sum(rows.map((row) => row[x])));
  const centre = sum(inked.map((ink, x) => ink * (x + 0.5))) / total;

  return [...text].map((_, at) => {
    const middle = centre + (at - (text.length - 1) / 2) * width;

    // A soft edge, since a digit's pixels depend on where within one it starts.
    const share = (x) => Math.max(0, 1 - Math.abs(x + 0.5 - middle) / width);

    return rows.map(
      (row) => (sum(row.map((ink, x) => ink * share(x))) * text.length) / total
    );
  });
}

/** Splits rising whole numbers wherever one is missing. */
function runsOf(values) {
  const runs = [];

  for (const value of values) {
    if (runs.at(-1)?.at(-1) === value - 1) {
      runs.at(-1).push(value);
    } else {
      runs.push([value]);
    }
  }
  return runs;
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
