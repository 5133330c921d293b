import { diff } from "./diff";
import { lengthOf } from "./listing";

/** A name or a number, or one sign. Some scripts have no spaces between words. */
const WORD = /\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}_])+|\S/gu;

/** A line that keeps less of its text is another line, not an edited one. */
const MIN_KEPT = 1 / 3;

/** Chromium takes as long to paint a highlighted range as to draw so many. */
const ELEMENTS_PER_RANGE = 10;

/** What was edited within the lines of a change. */
export function changedWords({ removed, added }, budget) {
  // Each character may be a word, which is cut out and then looked up.
  for (const lines of [removed, added]) {
    budget.spend(lines.length + 2 * lengthOf(lines), "items");
  }

  const [before, after] = [removed, added].map((lines) => lines.map(wordsOf));
  const [oldWords, newWords] = [before.flat(), after.flat()];

  for (const match of diff(textsOf(oldWords), textsOf(newWords), budget)) {
    oldWords[match.before].kept = true;
    newWords[match.after].kept = true;
  }

  return {
    removed: emphasisOf(before, after, budget),
    added: emphasisOf(after, before, budget),
  };
}

/** A line that `others` has too, with other spacing, changed in that alone. */
function emphasisOf(lines, others, budget) {
  const twins = new Map(others.map((words) => [evenlySpaced(words), words]));

  return lines.map((words) => {
    const twin = twins.get(evenlySpaced(words));
    const stretches = twin ? extraSpace(words, twin) : stretchesOf(words);

    // A stretch is drawn as a range, which is placed by walking over the line's
    // coloured words.
    budget.spend(stretches.length * words.length, "items");
    budget.spend(stretches.length * ELEMENTS_PER_RANGE, "elements");
    return stretches;
  });
}

function textsOf(words) {
  return words.map((word) => word.text);
}

function evenlySpaced(words) {
  return textsOf(words).join(" ");
}

function wordsOf(line) {
  return Array.from(line.matchAll(WORD), ({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
    kept: false,
  }));
}

/** Joins neighbouring words that changed, with the space between them. */
function stretchesOf(words) {
  const stretches = [];
  const keptLength = lengthOf(textsOf(words.filter((word) => word.kept)));

  if (keptLength < lengthOf(textsOf(words)) * MIN_KEPT) {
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

/** The white space that a line has and its twin lacks. */
function extraSpace(line, twin) {
  const gapBefore = (words, index) =>
    words[index].start - (words[index - 1]?.end ?? 0);

  return line.flatMap(({ start }, index) => {
    const extra = gapBefore(line, index) - gapBefore(twin, index);
    return extra > 0 ? { start: start - extra, end: start } : [];
  });
}
