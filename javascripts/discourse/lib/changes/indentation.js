import { columnsOf, indentationOf } from "../blocks/text";

const INDENTED_LANGUAGE =
  /^(i?py|ya?ml|gdscript|coffee|haskell|nim|haml|slim|pug|sass|make|mk$)/i;

/** A recipe must begin with a tab, and a line of YAML must not. */
const TAB_LANGUAGE = /^(make|mk$|ya?ml)/i;

/** A rule of a Makefile, or a key of YAML, with an indented line below it. */
const RULE_OR_KEY =
  /^(?!(try|except|else|finally):)[\w.%/$()-]+ ?:( .*)?\n[ \t]/m;

/** A shell finds these only at the margin. */
const AT_MARGIN = /^(#!|EO[A-Z]$)/;

/** A line of a language that has braces or tags to give it its structure. */
const DELIMITED = /[;{>]\s*$/;

/** By how much a level widens when, say, two spaces become four. */
const SCALES = [1, 2, 1 / 2, 4, 1 / 4, 4 / 3, 3 / 4];

/** The share of lines that must move alike for all to be indented anew. */
const ALIKE = 0.8;

/** No code is indented further, and each tab takes time to count. */
const MAX_INDENT = 200;

/** Says of each line whether its new indentation changes what the code means. */
export function findReindented(pairs, lines, language) {
  // Most fences name no language, and then the code has to tell.
  const depthMatters = language
    ? INDENTED_LANGUAGE.test(language)
    : count(lines.map((line) => DELIMITED.test(line))) < lines.length / 5;
  const tabsMatter = language
    ? TAB_LANGUAGE.test(language)
    : RULE_OR_KEY.test(lines.join("\n"));

  const indented = pairs.map((pair) => pair.every((line) => /^\s/.test(line)));
  const retabbed = pairs.map(
    ([before, after], index) =>
      indented[index] && /^ *\t/.test(before) !== /^ *\t/.test(after)
  );

  // Python takes either, but no mix of the two.
  const countsTabs = tabsMatter || count(retabbed) < count(indented) / 2;

  return findMoved(pairs).map((moved, index) =>
    depthMatters
      ? moved || (countsTabs && retabbed[index])
      : moved && AT_MARGIN.test(pairs[index][1].trim())
  );
}

/** Says of each line whether it moved in or out, against those around it. */
function findMoved(lines) {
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
  return columnsOf(indentationOf(line).slice(0, MAX_INDENT));
}

function median(numbers) {
  return [...numbers].sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

function count(flags) {
  return flags.filter(Boolean).length;
}
