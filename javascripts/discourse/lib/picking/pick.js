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
