import { settle } from "../readers/reader.js";

/** Touches the middle of a control where it is. Playwright's `tap` may scroll first. */
export async function tapInPlace(control) {
  const { x, y, width, height } = await control.boundingBox();

  await control.page().touchscreen.tap(x + width / 2, y + height / 2);
  await settle(control.page());
}

export async function clickInPlace(control) {
  const { x, y, width, height } = await control.boundingBox();

  await control.page().mouse.click(x + width / 2, y + height / 2);
  await settle(control.page());
}

/** The lines of any block whose text would be seen, but for the control. */
export function linesHiddenBy(control) {
  return control.evaluate((element) => {
    const cover = element.getBoundingClientRect();
    const meet = (...boxes) =>
      Math.max(...boxes.map((box) => box.top)) <
        Math.min(...boxes.map((box) => box.bottom)) &&
      Math.max(...boxes.map((box) => box.left)) <
        Math.min(...boxes.map((box) => box.right));

    return [...document.querySelectorAll(".lines-line")]
      .filter((line) => {
        const range = new Range();
        range.selectNodeContents(line);

        const code = line.closest("code").getBoundingClientRect();
        return [...range.getClientRects()].some((text) =>
          meet(text, code, cover)
        );
      })
      .map((line) => line.textContent.trim());
  });
}

/** Whether all of a control can be pressed where it stands. */
export function isUncovered(control) {
  return control.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();

    return [y + 1, y + height - 1].every((at) =>
      element.contains(document.elementFromPoint(x + width / 2, at))
    );
  });
}
