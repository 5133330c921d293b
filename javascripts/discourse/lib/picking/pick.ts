import { firstNumberOf, linesOf } from "../blocks/elements.ts";
import { textOf } from "../blocks/text.ts";
import type { LineRange } from "../line-range.ts";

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
