import { firstNumberOf, linesOf } from "../blocks/elements.ts";
import { textOf } from "../blocks/text.ts";
import type { LineRange } from "../fences/options.ts";

/** Lines that a reader has picked. The ends are indexes, in either order. */
export interface LinePick {
  code: HTMLElement;
  /** Where the pick began. */
  anchor: number;
  /** The end that moves. */
  head: number;
  /** Whether the post was edited, so that these may not be the lines meant. */
  changed?: boolean;
  /** Whether a finger picked it, so that a second tap can make a range. */
  tapped?: boolean;
}

export function indexesOf(pick: LinePick): LineRange {
  const { anchor, head } = pick;
  return { from: Math.min(anchor, head), to: Math.max(anchor, head) };
}

export function numbersOf(pick: LinePick): LineRange {
  const first = firstNumberOf(pick.code);
  const { from, to } = indexesOf(pick);
  return { from: first + from, to: first + to };
}

/** The picked lines exactly, less the last line end. */
export function textOfPick(pick: LinePick): string {
  const { from, to } = indexesOf(pick);

  return linesOf(pick.code)
    .slice(from, to + 1)
    .map(textOf)
    .join("")
    .replace(/\n$/, "");
}

const QUOTE_TAG = /^ {0,3}\[\/?quote\b/im;

/** A fence that shows `code` in a quote with its language and its numbers. */
export function fenceForQuote(
  code: string,
  language: string,
  start: number
): string {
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
