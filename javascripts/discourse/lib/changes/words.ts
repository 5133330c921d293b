import type { Budget } from "../budget.ts";
import type { Change } from "./compare.ts";
import { diff } from "./diff.ts";

/** Part of a line, as offsets into its text. */
export interface Stretch {
  start: number;
  end: number;
}

/** For each removed line and each added one, the parts to emphasise. */
export interface ChangedWords {
  removed: Stretch[][];
  added: Stretch[][];
}

interface Word extends Stretch {
  text: string;
  kept: boolean;
}

/** A name or a number, or one sign. Some scripts have no spaces between words. */
const WORD = /\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}_])+|\S/gu;

/** A line that keeps less of its text is another line, not an edited one. */
const MIN_KEPT = 1 / 3;

/** What was edited within the lines of a change. */
export function changedWords(
  { removed, added }: Change,
  budget: Budget
): ChangedWords {
  const [before, after] = [removed, added].map((lines) => lines.map(wordsOf));
  const [oldWords, newWords] = [before.flat(), after.flat()];
  const [oldTexts, newTexts] = [oldWords, newWords].map((words) =>
    words.map((word) => word.text)
  );
  const matches = diff(oldTexts, newTexts, budget);

  for (const match of matches) {
    oldWords[match.before].kept = true;
    newWords[match.after].kept = true;
  }

  return {
    removed: emphasisOf(removed, before, added),
    added: emphasisOf(added, after, removed),
  };
}

/** A line that `others` has too, with other spacing, changed in that alone. */
function emphasisOf(
  lines: string[],
  words: Word[][],
  others: string[]
): Stretch[][] {
  const twins = new Map(others.map((line) => [evenlySpaced(line), line]));

  return lines.map((line, index) => {
    const twin = twins.get(evenlySpaced(line));
    return twin ? extraSpace(line, twin) : stretchesOf(words[index]);
  });
}

function evenlySpaced(line: string): string {
  return line.match(WORD)?.join(" ") ?? "";
}

function wordsOf(line: string): Word[] {
  return [...line.matchAll(WORD)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
    kept: false,
  }));
}

/** Joins neighbouring words that changed, with the space between them. */
function stretchesOf(words: Word[]): Stretch[] {
  const stretches: Stretch[] = [];

  if (
    lengthOf(words.filter((word) => word.kept)) <
    lengthOf(words) * MIN_KEPT
  ) {
    return stretches;
  }

  words.forEach(({ start, end, kept }, index) => {
    if (kept) {
      return;
    }

    if (index === 0 || words[index - 1].kept) {
      stretches.push({ start, end });
    } else {
      stretches[stretches.length - 1].end = end;
    }
  });
  return stretches;
}

function lengthOf(words: Word[]): number {
  return words.reduce((sum, word) => sum + word.text.length, 0);
}

/** The white space that a line has and its twin lacks. */
function extraSpace(line: string, twin: string): Stretch[] {
  const [gaps, twinGaps] = [line, twin].map((text) => text.split(WORD));

  return wordsOf(line).flatMap(({ start }, index) => {
    const extra = gaps[index].length - twinGaps[index].length;
    return extra > 0 ? { start: start - extra, end: start } : [];
  });
}
