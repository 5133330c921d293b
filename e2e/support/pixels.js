import { PNG } from "pngjs";
import { viewOf } from "./blocks.js";

/** The rows and columns that a block's rounded corners reach into. */
export const CORNER = 5;

/** How far dithering moves a channel of what is meant to be one colour. */
export const DITHER = 3;

/** The rows at a block's foot that an overlay scrollbar may be drawn on. */
const OVERLAY = 10;

/** How far a picture of a block reaches past its view, for its scrollbars. */
const MARGIN = 30;

/** A screenshot of a page or a locator. `at(x, y)` gives `[red, green, blue]`. */
export async function pixelsOf(target, options) {
  const image = await target.screenshot({ scale: "css", ...options });
  const { width, height, data } = PNG.sync.read(image, { checkCRC: false });

  return {
    width,
    height,

    at(x, y) {
      const start = 4 * (Math.floor(y) * width + Math.floor(x));
      return [...data.subarray(start, start + 3)];
    },
  };
}

/** The block's view, with `at(x, y)` counted from the view's own corner. */
export async function pictureOf(page, selector) {
  const view = await viewOf(page, selector);
  const [left, top] = [view.left, view.top].map(Math.round);

  // It starts at the page's corner, so an engine is free to ignore it.
  const clip = {
    x: 0,
    y: 0,
    width: left + view.width + MARGIN,
    height: top + view.height + MARGIN,
  };
  const pixels = await pixelsOf(page, { clip });

  return { ...view, left, top, at: (x, y) => pixels.at(left + x, top + y) };
}

/** The rows of a block's picture that hold nothing but its gutter and code. */
export function rowsOf(picture) {
  return span(CORNER, picture.height - OVERLAY);
}

/** The largest difference between two colours in any channel. */
export function distance(one, other) {
  return Math.max(...one.map((value, at) => Math.abs(value - other[at])));
}

/** How much is drawn in each pixel of a row, over the colour at its end. */
export function inkOfRow(picture, y, from, to) {
  const colours = span(from, to).map((x) => picture.at(x, y));

  return colours
    .map((colour) => distance(colour, colours.at(-1)))
    .map((ink) => (ink > DITHER ? ink : 0));
}

export function inkIn(picture, y, from, to) {
  return sum(inkOfRow(picture, y, from, to));
}

export function span(from, to) {
  const first = Math.ceil(from);
  return Array.from({ length: Math.ceil(to) - first }, (_, at) => first + at);
}

export function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}
