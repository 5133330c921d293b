// Finds the places that errors name, and the source lines that they repeat.

import { payForPatterns } from "./costs";
import { ERROR_FORMATS } from "./error-formats";

/** Templates make very long messages, but the place comes first. */
const MAX_COLUMNS = 500;

/** An error may show this many lines around the one that it is about. */
const MAX_CONTEXT = 30;

/** Every format has one of these, and most lines have none. A time of day is none. */
const NUMBERED =
  /(?:line |[-–—]> *|→ *)\d|:(?<=[^\s[]:)(?<!(?:\b|\dT)\d\d?:)\d+(?![^\s:,])/i;

const LIBRARY =
  /-packages|node_modules|[/\\](?:lib[/\\]python|\.cargo|\.?rust(?:up|c)|usr[/\\]include)/i;

/** A quick test that lets most posts be passed over. */
export function mayHoldError(text) {
  return NUMBERED.test(text);
}

export function findErrors(lines, budget) {
  budget.spend(lines.length, "items");

  // Pasting often puts a blank line after each line.
  const filled = lines
    .map((line, row) => readLine(line.slice(0, MAX_COLUMNS), row, budget))
    .filter(({ text }) => text.trim());
  const errors = [];

  for (const [index, { row, text, place }] of filled.entries()) {
    // IPython's arrow is a place only where the line above it has no number.
    if (place && row !== errors.at(-1)?.repeated?.row) {
      const { start, end, number } = place;
      const repeated = findRepeated(
        place,
        filled.slice(index, index + MAX_CONTEXT),
        budget
      );

      errors.push({
        row,
        start,
        end,
        number,
        repeated,
        inLibrary: LIBRARY.test(text),
      });
    }
  }
  return errors;
}

/** The rows of an error that are not source, though they may look like it. */
export function rowsOf(errors) {
  return new Set(
    errors.flatMap(({ row, repeated }) => [row, repeated?.row ?? row])
  );
}

function readLine(text, row, budget) {
  budget.spend(text.length, "characters");

  if (!mayHoldError(text)) {
    return { row, text };
  }
  payForPatterns(text, budget);

  for (const format of Object.values(ERROR_FORMATS)) {
    const match = format.place.exec(text);

    if (match) {
      const end = match.index + match[0].length;
      return {
        row,
        text,
        place: { format, start: match.index, end, number: Number(match[1]) },
      };
    }
  }
  return { row, text };
}

/** `lines` begin with that of the place. */
function findRepeated({ format, end, number }, lines, budget) {
  const [first, ...rest] = lines;
  const after = [first.text.slice(end)];

  for (const { text, place } of rest) {
    budget.spend(1, "patterns");
    after.push(withoutPrefixOf(first.text, text).trim());

    // What follows the next place belongs to that one.
    if (place) {
      break;
    }
  }

  const found = format.excerpts
    .map((find) => find(after, number))
    .find(Boolean);

  // Python repeats nothing for code that was typed in: the next place follows.
  if (
    !found ||
    (lines[found.offset].place &&
      found.offset > 0 &&
      found.text === after[found.offset])
  ) {
    return undefined;
  }
  return { row: lines[found.offset].row, text: found.text.trim() };
}

/** Loggers begin every line alike but for the time: `[12:00:01] web | `. */
function withoutPrefixOf(first, line) {
  const isAlike = (a = "", b = "") => a === b || /\d\d/.test(a + b);
  let shared = 0;

  while (shared < line.length && isAlike(first[shared], line[shared])) {
    shared++;
  }
  return line.slice(line.lastIndexOf(" ", shared - 1) + 1);
}
