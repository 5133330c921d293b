import { diff } from "./diff";
import { findMoved, indentationMatters } from "./indentation";
import { payForReading } from "./listing";

const isBlank = (line) => line.trim() === "";

/**
 * The changes that a reader cares about. Spacing between lines, indenting the
 * whole anew and cutting it short are none.
 */
export function compare(original, revision, budget) {
  const before = original.lines;
  const after = revision.lines;

  for (const lines of [before, after]) {
    payForReading(lines, budget);
    budget.spend(lines.length, "patterns");
  }

  let matches = matchLines(before, after, budget);
  const language = revision.language ?? original.language;

  if (indentationMatters({ lines: after, language })) {
    const moved = findMoved(
      matches.map((match) => [before[match.before], after[match.after]])
    );
    matches = matches.filter((_, index) => !moved[index]);
  }

  const changes = [];
  const end = { before: before.length, after: after.length };
  let last = { before: -1, after: -1 };

  for (const next of [...matches, end]) {
    const removed = before.slice(last.before + 1, next.before);
    const added = after.slice(last.after + 1, next.after);
    const atAnEnd = last.after < 0 || next === end;

    if (!added.every(isBlank) || (!atAnEnd && !removed.every(isBlank))) {
      changes.push(
        trimBlanks({
          index: last.after + 1,
          originalIndex: last.before + 1,
          removed,
          added,
        })
      );
    }
    last = next;
  }
  return changes;
}

/** Pairs the lines that have the same text, however they are indented. */
function matchLines(before, after, budget) {
  const [old, current] = [before, after].map((lines) =>
    lines
      .map((line, index) => ({ text: line.trim(), index }))
      .filter(({ text }) => text)
  );
  const [oldTexts, texts] = [old, current].map((lines) =>
    lines.map(({ text }) => text)
  );
  const start = startOf(texts, oldTexts, budget);

  return diff(oldTexts.slice(start), texts, budget).map((match) => ({
    before: old[start + match.before].index,
    after: current[match.after].index,
  }));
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
