import { linesOf, preOf } from "../blocks/elements";
import { ifAffordable } from "../budget";
import { createElement } from "../dom";
import { scrollToLine } from "../layout/scrolling";

import { createEmphasis, EMPHASIS, forgetWords, noteWords } from "./emphasis";
import { indentOf } from "./indentation";
import { changedWords } from "./words";

const OPEN = "lines-comparing";

export function isComparing(code) {
  return preOf(code).classList.contains(OPEN);
}

/** Puts removed lines between a block's own. Neither adds any text to it. */
export function openComparison(code, comparison) {
  const lines = linesOf(code);

  for (const change of comparison.changes) {
    const words = ifAffordable(() => changedWords(change, comparison.budget));

    change.removed.forEach((text, index) => {
      const label = comparison.describeRemoved(text.trim());
      lines[change.index].before(
        removedLine(text, words?.removed[index] ?? [], label)
      );
    });

    change.added.forEach((text, index) => {
      const line = lines[change.index + index];

      noteWords(line, text, words?.added[index] ?? []);
      if (!line.dataset.sign) {
        line.setAttribute("role", "insertion");
      }
    });
  }

  layOutChangedGroups(code);
  code.querySelector("span.lines-body")?.append(createEmphasis());

  // After the buttons, which then stay under the pointer.
  (preOf(code).querySelector("span.lines-cover") ?? code).before(
    comparison.heading
  );
  preOf(code).classList.add(OPEN);
}

export function closeComparison(code, { heading }) {
  layOutChangedGroups(code);

  for (const element of code.querySelectorAll(
    `span.lines-removed, ${EMPHASIS}`
  )) {
    element.remove();
  }
  for (const line of code.querySelectorAll("span.lines-changed")) {
    forgetWords(line);
    if (!line.dataset.sign) {
      line.removeAttribute("role");
    }
  }

  heading.remove();
  preOf(code).classList.remove(OPEN);
}

/** In a tall block, the comparison could open with no change in sight. */
export function scrollToChange(code) {
  const { top, bottom } = code.getBoundingClientRect();
  const rows = [
    ...code.querySelectorAll("span.lines-removed, span.lines-changed"),
  ];

  const isInSight = (row) => {
    const box = row.getBoundingClientRect();
    return box.top >= top && box.bottom <= bottom;
  };

  if (!rows.some(isInSight)) {
    scrollToLine(code, rows[0]);
  }
}

/** The room that is left for a skipped group is for the lines that it had. */
function layOutChangedGroups(code) {
  for (const row of code.querySelectorAll("span.lines-removed")) {
    row.parentElement?.classList.add("lines-near");
  }
}

/**
 * The stylesheet draws the text, which keeps it out of copies and quotes. Firefox
 * would still find it unless it is inert, so screen readers get it as a label.
 */
function removedLine(text, words, label) {
  const edges = [0, ...words.flatMap(({ start, end }) => [start, end])];
  const parts = edges.map((start, index) => {
    const part = createElement("span", { inert: true });

    part.dataset.text = text.slice(start, edges[index + 1]);
    part.classList.toggle("lines-removed-words", index % 2 === 1);
    return part;
  });
  const row = createElement("span", { className: "lines-removed" }, parts);

  row.style.setProperty("--lines-indent", `${indentOf(text)}ch`);
  row.setAttribute("role", "img");
  row.setAttribute("aria-label", label);
  return row;
}
