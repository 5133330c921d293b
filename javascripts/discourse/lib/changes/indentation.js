import { columnsOf } from "../blocks/text";

const INDENTED_LANGUAGE =
  /^(i?py|ya?ml|gdscript|coffee|haskell|nim|haml|slim|pug|sass|make)/i;

/** A line of a language that has braces or tags to give it its structure. */
const DELIMITED = /[;{>]\s*$/;

/** By how much a level widens when, say, two spaces become four. */
const SCALES = [1, 2, 1 / 2, 4, 1 / 4, 4 / 3, 3 / 4];

/** The share of lines that must move alike for all to be indented anew. */
const ALIKE = 0.8;

/** Most fences name no language, and then the code has to tell. */
export function indentationMatters({ lines, language }) {
  if (language) {
    return INDENTED_LANGUAGE.test(language);
  }

  const delimited = lines.filter((line) => DELIMITED.test(line));
  return delimited.length < lines.length / 5;
}

/** Says of each line whether it moved in or out, against those around it. */
export function findMoved(lines) {
  const indents = lines.map((versions) => versions.map(indentOf));
  const differs = indents.map(([before, after]) => before !== after);
  let moved = differs;

  for (const scale of SCALES) {
    const shifts = indents.map(([before, after]) =>
      Math.round(after - before * scale)
    );
    const usual = median(shifts);
    const strays = shifts.map((shift) => shift !== usual);

    if (
      count(strays) < count(moved) &&
      count(strays) <= Math.round(lines.length * (1 - ALIKE))
    ) {
      // A line that a shift left behind has moved against the rest, unless it is
      // the first, which is often copied from its first word.
      moved = strays.map(
        (stray, index) =>
          stray && (differs[index] || (scale === 1 && index > 0))
      );
    }
  }

  return count(moved) > lines.length / 2 ? moved.fill(false) : moved;
}

export function indentOf(line) {
  return columnsOf(line.slice(0, line.search(/\S/)));
}

function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

function count(flags) {
  return flags.filter(Boolean).length;
}
