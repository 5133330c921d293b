// Finds what in a post may become a mention.
import { linesOf } from "../blocks/elements.ts";
import { splitLines, textOf } from "../blocks/text.ts";
import type { Budget } from "../budget.ts";
import { COOKED_CODE, inQuote } from "../forum/cooked.ts";
import { inSpoiler } from "../forum/posts.ts";
import type { Anchor } from "./element.ts";
import { proofOf } from "./error-targets.ts";
import { type ErrorPlace, findErrors, mayHoldError, rowsOf } from "./errors.ts";
import type { ProseLine } from "./prose.ts";
import { type Words, wordsIn } from "./words.ts";

export interface ErrorCandidate {
  number: number;
  proof: string;
  /** Whether it stood in prose, where cooking changes code. */
  cooked: boolean;
  /** Asked for late, because highlighting rebuilds a block at any time. */
  anchor(): Anchor | undefined;
}

export interface Candidates {
  errors: ErrorCandidate[];
  words: Words[];
  /** Every error in the prose, with proof or without. */
  proseErrors: ErrorPlace[];
  /** Whether the post brings code that is not in a block. */
  linksToCode: boolean;
}

/** A mention may cost a pass over its source, so a post has a limit. */
const MAX_MENTIONS = 100;

const LINK_TO_CODE =
  'a.attachment, [href*="/blob/"], [href*="//gist."], [href*="pastebin"]';

export function findCandidates(
  root: Element,
  prose: ProseLine[],
  pattern: RegExp,
  budget: Budget
): Candidates {
  budget.spend(prose.length, "patterns");

  const proseErrors = findErrors(prose.map(({ text }) => text));
  const printed = rowsOf(proseErrors);
  const words: Words[] = [];

  for (const row of prose.keys()) {
    if (!printed.has(row)) {
      words.push(...wordsIn(prose, row, pattern, MAX_MENTIONS - words.length));
    }
  }

  const errors = [
    ...proseErrors
      .filter(({ row }) => prose[row].pieces[0].kind !== "block")
      .flatMap((error) =>
        candidateFor(error, { cooked: true }, () =>
          anchorInProse(prose[error.row], error)
        )
      ),
    ...[...root.querySelectorAll(COOKED_CODE)].flatMap(errorsInBlock),
  ];

  return {
    errors: errors.slice(0, MAX_MENTIONS - words.length),
    words,
    proseErrors,
    linksToCode: root.querySelector(LINK_TO_CODE) !== null,
  };
}

function errorsInBlock(code: Element): ErrorCandidate[] {
  const text = textOf(code);

  if (!mayHoldError(text) || inQuote(code) || inSpoiler(code)) {
    return [];
  }

  const lines = splitLines(text);

  return findErrors(lines).flatMap((error) =>
    candidateFor(error, { cooked: false }, () => {
      const { row, start, end } = error;
      const container = linesOf(code).at(row);

      // A block past a limit has no line spans, and is left as it is.
      return (
        container && { container, start, phrase: lines[row].slice(start, end) }
      );
    })
  );
}

function candidateFor(
  error: ErrorPlace,
  { cooked }: { cooked: boolean },
  anchor: ErrorCandidate["anchor"]
): ErrorCandidate[] {
  const proof = proofOf(error);
  return proof ? [{ number: error.number, proof, cooked, anchor }] : [];
}

/** Cooking may have made a part of the file's name bold or a link. */
function anchorInProse(
  { pieces }: ProseLine,
  place: ErrorPlace
): Anchor | undefined {
  const piece = pieces.filter(({ start }) => start < place.end).pop();

  if (piece?.kind === "words" || piece?.kind === "quoted") {
    const start = Math.max(0, place.start - piece.start);
    const phrase = piece.text.slice(start, place.end - piece.start);

    return { container: piece.node, start, phrase };
  }
}
