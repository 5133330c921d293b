// Finds the places that errors name, and the source lines that they repeat.

import { isDistinctive, isImport } from "./code-text";
import { payForPatterns } from "./costs";
import { ERROR_FORMATS } from "./error-formats";

/** Templates make very long messages, but the place comes first. */
const MAX_COLUMNS = 500;

/** An error may show this many lines around the one that it is about. */
const MAX_CONTEXT = 30;

/** `line 3`, `--> 3` or `a.c:3`, but not `09:03`. Every format has one of these. */
const NUMBERED =
  /(?:line |[-–—]> *|→ *)\d|:(?<=[^\s[]:)(?<!(?:\b|\dT)\d\d?:)\d+(?![^\s:,])/i;

/** The folders of installed libraries. */
const LIBRARY =
  /-packages|node_modules|[/\\](?:lib[/\\]python|\.cargo|\.?rust(?:up|c)|usr[/\\]include)/i;

/** Anything shorter is the usual way to import a well-known library. */
const MIN_IMPORT = 24;

/** A quick test that lets most posts be passed over. */
export function mayHoldError(text) {
  return NUMBERED.test(text);
}

export function findErrors(texts, budget) {
  budget.spend(texts.length, "items");

  // Pasting often puts a blank line after each line.
  const rows = texts
    .map((text, row) => readRow(text.slice(0, MAX_COLUMNS), row, budget))
    .filter(({ text }) => text.trim());
  const errors = [];

  for (const [index, { row, place }] of rows.entries()) {
    // `---> 3 total = 0` looks like a place. Under IPython 8's `Cell In[1], line 3`
    // it is only the line which that error repeats.
    if (place && !errors.at(-1)?.rows.includes(row)) {
      errors.push(readError(place, rows, index, budget));
    }
  }
  return errors;
}

export function rowsOf(errors) {
  return new Set(errors.flatMap(({ rows }) => rows));
}

function readRow(text, row, budget) {
  budget.spend(text.length, "characters");

  if (mayHoldError(text)) {
    payForPatterns(text, budget);

    for (const format of Object.values(ERROR_FORMATS)) {
      const match = format.place.exec(text);

      if (match) {
        const [start, number] = [match.index, Number(match[1])];
        const end = start + match[0].length;

        return { row, text, place: { format, start, end, number } };
      }
    }
  }
  return { row, text };
}

/** `place` is that of `rows[index]`. */
function readError(place, rows, index, budget) {
  const { row, text } = rows[index];
  const before = rows.slice(Math.max(0, index - MAX_CONTEXT), index);
  const after = rows.slice(index + 1, index + MAX_CONTEXT);
  const above = contextOf(text, before.reverse(), budget);
  const below = contextOf(text, after, budget);
  const rest = { row, text: text.slice(place.end) };
  const repeated = place.format.excerpts
    .map((find) => find({ number: place.number, rest, above, below }))
    .find(Boolean);

  // pytest shows a whole function above its place. The rest end with the line.
  const last = repeated?.row ?? row;
  const shown = last < row ? above : below.filter((each) => each.row <= last);
  const code = repeated?.text.trim() ?? "";

  return {
    ...place,
    row,
    rows: [row, ...shown.map((each) => each.row)],
    proof: canProve(code, text) ? code : undefined,
  };
}

/** What lies past the next place belongs to that one. */
function contextOf(placeText, rows, budget) {
  const next = rows.findIndex(({ place }) => place);

  return (next < 0 ? rows : rows.slice(0, next + 1)).map((each) => {
    budget.spend(1, "patterns");
    return { ...each, text: withoutPrefixOf(placeText, each.text).trim() };
  });
}

/** A library imports much the same as the programs that use it. */
function canProve(code, placeText) {
  const isCommon =
    isImport(code) && (code.length < MIN_IMPORT || LIBRARY.test(placeText));
  return isDistinctive(code) && !isCommon;
}

/** Takes off what a logger puts before every row, such as `[12:00:01] web | `. */
function withoutPrefixOf(first, line) {
  const isAlike = (a = "", b = "") => a === b || /\d\d/.test(a + b);
  let shared = 0;

  while (shared < line.length && isAlike(first[shared], line[shared])) {
    shared++;
  }
  return line.slice(line.lastIndexOf(" ", shared - 1) + 1);
}
