import { diff } from "./diff";
import { findReindented } from "./indentation";

/** More lines than this, or than this share, are left out and not removed. */
const MAX_REMOVED_AT_END = 2;
const MAX_SHARE_AT_END = 0.2;

/** A space after these breaks a continued line, or the end of a here-document. */
const NO_SPACE_AFTER = /(\\| [`^]|^EO[A-Z])$/;

const hasText = (line) => line.trim() !== "";

/**
 * The changes that a reader cares about. Spacing between lines, indenting the
 * whole anew and taking an excerpt are none.
 */
export function compare(before, after, language, budget) {
  budget.spend(before.length + after.length, "patterns");

  const matches = matchLines(before, after, budget);
  const reindented = findReindented(
    matches.map((match) => [before[match.before], after[match.after]]),
    after,
    language
  );
  const kept = matches.filter((_, index) => !reindented[index]);
  const end = { before: before.length, after: after.length };

  // What lies before each kept line, and after the last.
  const gaps = [...kept, end].map((next, at) => {
    const last = kept[at - 1] ?? { before: -1, after: -1 };

    return {
      index: last.after + 1,
      originalIndex: last.before + 1,
      removed: before.slice(last.before + 1, next.before),
      added: after.slice(last.after + 1, next.after),
    };
  });
  const ends = [gaps[0], gaps[gaps.length - 1]];
  const leftOut = isExcerpt(ends, before) ? ends : [];
  const isChange = (gap) =>
    gap.added.some(hasText) ||
    (gap.removed.some(hasText) && !leftOut.includes(gap));

  return gaps.filter(isChange).map(trimBlanks);
}

/** A fix may take a little from one end, such as an import or a stray brace. */
function isExcerpt(ends, original) {
  const [cut, otherCut] = ends.filter(
    ({ removed, added }) =>
      removed.filter(hasText).length > added.filter(hasText).length
  );
  const lost = cut?.removed.filter(hasText) ?? [];
  const open = openBrackets(original);

  return (
    !!otherCut ||
    // The copy is the body of `def main():`, say.
    (cut === ends[0] && lost[lost.length - 1].trimEnd().endsWith(":")) ||
    lost.length > MAX_REMOVED_AT_END ||
    lost.length > original.filter(hasText).length * MAX_SHARE_AT_END ||
    Math.abs(open - openBrackets(lost)) > Math.abs(open)
  );
}

/** How many more brackets the lines open than close. No fix makes that worse. */
function openBrackets(lines) {
  const text = lines.join("");
  return text.replace(/[)\]}]/g, "").length - text.replace(/[([{]/g, "").length;
}

/** Pairs the lines that have the same text, however they are indented. */
function matchLines(before, after, budget) {
  const [old, current] = [before, after].map((lines) =>
    [...lines.keys()].filter((index) => hasText(lines[index]))
  );
  const oldTexts = old.map((index) => trimEnd(before[index]).trimStart());
  const texts = current.map((index) => trimEnd(after[index]).trimStart());
  const start = startOf(texts, oldTexts, budget);

  return diff(oldTexts.slice(start), texts, budget).map((match) => ({
    before: old[start + match.before],
    after: current[match.after],
  }));
}

/** A line without the white space at its end, unless that has a meaning. */
export function trimEnd(line) {
  return NO_SPACE_AFTER.test(line.trim()) ? line : line.trimEnd();
}

/**
 * Where in `before` the new version begins. A diff pairs a line with the first
 * that is like it, so an excerpt that opens with a brace would seem to have lost
 * the lines after the very first brace. A diff from the end finds the last.
 */
function startOf(after, before, budget) {
  const verbatim = before.findIndex((_, start) =>
    after.every((line, index) => {
      budget.spend(1, "items");
      return line === before[start + index];
    })
  );

  if (verbatim >= 0) {
    return verbatim;
  }

  const matches = diff([...before].reverse(), [...after].reverse(), budget);
  const earliest = matches.at(-1);

  return earliest ? before.length - 1 - earliest.before : 0;
}

/** Blank lines that both versions have around a change are no part of it. */
function trimBlanks({ index, originalIndex, removed, added }) {
  const most = Math.min(removed.length, added.length);
  const bothBlank = (at) =>
    [removed.at(at), added.at(at)].every((line) => line?.trim() === "");
  let start = 0;
  let end = 0;

  while (bothBlank(start)) {
    start++;
  }
  while (start + end < most && bothBlank(-1 - end)) {
    end++;
  }

  return {
    index: index + start,
    originalIndex: originalIndex + start,
    removed: removed.slice(start, removed.length - end),
    added: added.slice(start, added.length - end),
  };
}
