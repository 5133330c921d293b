import { linesOf, preOf } from "../blocks/elements.ts";
import { indentationOf } from "../blocks/text.ts";
import { type Budget, ifAffordable } from "../budget.ts";
import { remembered } from "../collections.ts";
import { createElement } from "../dom.ts";
import {
  type ChangedWords,
  changedWords,
  type Stretch,
} from "./changed-words.ts";
import type { Change } from "./compare.ts";
import { createEmphasis, EMPHASIS, noteWords } from "./emphasis.ts";
import { indentOf } from "./indentation.ts";

const OPEN = "lines-comparing";

export const REMOVED = "span.lines-removed";
export const ADDED = "span.lines-added";

export interface Comparison {
  changes: Change[];
  /** Pays for finding the words that changed. */
  budget: Budget;
  /** Stands above the code. */
  heading: HTMLElement;
  /** What a screen reader says for a removed line. */
  describeRemoved(text: string): string;
}

/** So that opening a comparison again costs its post nothing. */
const wordsByChange = new WeakMap<Change, ChangedWords | undefined>();

export function isComparing(code: Element): boolean {
  return preOf(code).classList.contains(OPEN);
}

/** Puts removed lines between a block's own. Neither adds any text to it. */
export function openComparison(code: Element, comparison: Comparison): void {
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

export function closeComparison(code: Element, { heading }: Comparison): void {
  layOutChangedGroups(code);
  code.querySelectorAll(`${REMOVED}, ${EMPHASIS}`).forEach((it) => it.remove());
  code.querySelectorAll<HTMLElement>(ADDED).forEach(unmarkAdded);
  heading.remove();
  code.parentElement?.classList.remove(OPEN);
}

/** The room that is left for a skipped group is for the lines that it had. */
function layOutChangedGroups(code: Element): void {
  for (const row of code.querySelectorAll(REMOVED)) {
    row.parentElement?.classList.add("lines-near");
  }
}

function markAdded(line: HTMLElement, text: string, words: Stretch[]): void {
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

function unmarkAdded(line: HTMLElement): void {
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
function removedLine(
  text: string,
  words: Stretch[],
  { describeRemoved }: Comparison
): Element {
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

function removedPart(text: string, isChanged = false): Element {
  const part = createElement("span", { inert: true });
  const isSpace = isChanged && text.trim() === "";

  part.dataset.text = isSpace ? signsFor(text) : text;
  part.classList.toggle("lines-removed-words", isChanged);
  part.classList.toggle("--space", isSpace);
  return part;
}

/** White space as editors show it. A tab stays, to reach its stop. */
function signsFor(space: string): string {
  return space.replace(/[^\t]/g, "·").replaceAll("\t", "→\t");
}
