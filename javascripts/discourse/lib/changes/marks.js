import { linesOf } from "../blocks/elements";

const BAR = "lines-changed";
const NOTCH_ABOVE = "lines-after-removal";
const NOTCH_BELOW = "lines-before-removal";

/** Gives lines their bars, and a notch where lines were removed. */
export function markChanges(code, changes) {
  const lines = linesOf(code);

  for (const { index, added } of changes) {
    if (index >= lines.length) {
      lines.at(-1)?.classList.add(NOTCH_BELOW);
    } else if (added.length === 0) {
      lines[index].classList.add(NOTCH_ABOVE);
    }

    for (const line of lines.slice(index, index + added.length)) {
      line.classList.add(BAR);
    }
  }
}

export function unmarkChanges(code) {
  for (const line of linesOf(code)) {
    line.classList.remove(BAR, NOTCH_ABOVE, NOTCH_BELOW);
  }
}
