import { linesOf, preOf } from "../blocks/elements";
import { indentationOf } from "../blocks/text";
import { ifAffordable } from "../budget";
import { remembered } from "../collections";
import { createElement } from "../dom";
import { changedWords } from "./changed-words";

import { createEmphasis, EMPHASIS, noteWords } from "./emphasis";
import { indentOf } from "./indentation";

const OPEN = "lines-comparing";

export const REMOVED = "span.lines-removed";
export const ADDED = "span.lines-added";

/** So that opening a comparison again costs its post nothing. */
const wordsByChange = new WeakMap();

export function isComparing(code) {
  return preOf(code).classList.contains(OPEN);
}

/** Puts removed lines between a block's own. Neither adds any text to it. */
export function openComparison(code, comparison) {
  const lines = linesOf(code);

  for (const change of comparison.changes) {
    const words = remembered(wordsByChange, change, () =>
      ifAffordable(() => changedWords(change, comparison.budget))
    );
    const rows = change.removed.map((text, index) =>
      removedLine(text, words?.removed[index] ?? [], comparison)
    );

    if (change.index < lines.length) {
      lines[change.index].before(...rows);
    } else {
      lines[change.index - 1].after(...rows);
    }

    change.added.forEach((text, index) =>
      markAdded(lines[change.index + index], text, words?.added[index] ?? [])
    );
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
  code.querySelectorAll(`${REMOVED}, ${EMPHASIS}`).forEach((it) => it.remove());
  code.querySelectorAll(ADDED).forEach(unmarkAdded);
  heading.remove();
  code.parentElement?.classList.remove(OPEN);
}

/** The room that is left for a skipped group is for the lines that it had. */
function layOutChangedGroups(code) {
  for (const row of code.querySelectorAll(REMOVED)) {
    row.parentElement?.classList.add("lines-near");
  }
}

function markAdded(line, text, words) {
  const indentation = indentationOf(text);

  line.classList.add("lines-added");
  noteWords(line, text, words);

  // The stylesheet lays this over the line, whose own text must stay as it is.
  if (words[0]?.start < indentation.length) {
    line.dataset.linesIndentation =
      indentation.slice(0, words[0].start) +
      signsFor(indentation.slice(words[0].start));
  }

  if (!line.dataset.sign) {
    line.setAttribute("role", "insertion");
  }
}

function unmarkAdded(line) {
  line.classList.remove("lines-added");
  delete line.dataset.linesWords;
  delete line.dataset.linesIndentation;

  if (!line.dataset.sign) {
    line.removeAttribute("role");
  }
}

/**
 * The stylesheet draws the text, which keeps it out of copies and quotes. Firefox
 * would still find it unless it is inert, so screen readers get it as a label.
 */
function removedLine(text, words, { describeRemoved }) {
  const edges = [0, ...words.flatMap(({ start, end }) => [start, end])];

  // With no changed words to scroll to, a part tells where the text begins.
  const parts =
    words.length > 0
      ? edges.map((start, index) =>
          removedPart(text.slice(start, edges[index + 1]), index % 2 === 1)
        )
      : [removedPart(indentationOf(text)), removedPart(text.trimStart())];
  const row = createElement("span", { className: "lines-removed" }, parts);

  row.style.setProperty("--lines-indent", `${indentOf(text)}ch`);
  row.setAttribute("role", "img");
  row.setAttribute("aria-label", describeRemoved(text.trim()));
  return row;
}

function removedPart(text, isChanged = false) {
  const part = createElement("span", { inert: true });
  const isSpace = isChanged && text.trim() === "";

  part.dataset.text = isSpace ? signsFor(text) : text;
  part.classList.toggle("lines-removed-words", isChanged);
  part.classList.toggle("--space", isSpace);
  return part;
}

/** White space as editors show it. A tab stays, to reach its stop. */
function signsFor(space) {
  return space.replace(/[^\t]/g, "·").replaceAll("\t", "→\t");
}
