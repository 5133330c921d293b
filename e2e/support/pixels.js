import { PNG } from "pngjs";

/** A screenshot of a page or a locator. `at(x, y)` gives `[red, green, blue]`. */
export async function pixelsOf(target) {
  const image = await target.screenshot({ scale: "css" });
  const { width, height, data } = PNG.sync.read(image);

  return {
    width,
    height,

    at(x, y) {
      const start = 4 * (Math.floor(y) * width + Math.floor(x));
      return [...data.subarray(start, start + 3)];
    },
  };
}
