import { linesOf } from "../blocks/elements";

/** Gives lines their bars, and a notch to the line that follows removed ones. */
export function markChanges(code, changes) {
  const lines = linesOf(code);

  for (const { index, added } of changes) {
    if (added.length === 0) {
      lines[index]?.classList.add("lines-after-removal");
    }

    for (const line of lines.slice(index, index + added.length)) {
      line.classList.add("lines-changed");
    }
  }
}

export function unmarkChanges(code) {
  for (const line of linesOf(code)) {
    line.classList.remove("lines-changed", "lines-after-removal");
  }
}
