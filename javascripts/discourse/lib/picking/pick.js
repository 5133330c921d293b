import { firstNumberOf, linesOf } from "../blocks/elements";
import { textOf } from "../blocks/text";

export function indexesOf(pick) {
  const { anchor, head } = pick;
  return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
}

export function numbersOf(pick) {
  const first = firstNumberOf(pick.code);
  const { from, to } = indexesOf(pick);
  return { from: first + from, to: first + to };
}

/** The picked lines exactly, less the last line end. */
export function textOfPick(pick) {
  const { from, to } = indexesOf(pick);

  return linesOf(pick.code)
    .slice(from, to + 1)
    .map(textOf)
    .join("")
    .replace(/\n$/, "");
}

const QUOTE_TAG = /^ {0,3}\[\/?quote\b/im;

/** A fence that shows `code` in a quote with its language and its numbers. */
export function fenceForQuote(code, language, start) {
  const longestRun = (code.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    2
  );
  const fence = "`".repeat(longestRun + 1);

  // Cooking drops the options of a fence whose first word is no language.
  const word = /^[\w+-]+$/.test(language) ? language : "auto";
  const markdown = `${fence}${word} start=${start}\n${code}\n${fence}`;

  // Cooking looks for the end of a quote without regard to fences, but only at
  // the start of a line.
  return QUOTE_TAG.test(code)
    ? `> ${markdown.replaceAll("\n", "\n> ")}`
    : markdown;
}
