// Finds what in a post may become a mention.
import { allBlocks, linesOf } from "../blocks/elements.ts";
import { splitLines, textOf } from "../blocks/text.ts";
import { type Budget, ifAffordable } from "../budget.ts";
import { inQuote } from "../forum/cooked.ts";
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
  anchor: Anchor;
}

export interface Candidates {
  errors: ErrorCandidate[];
  words: Words[];
  /** Every error in the prose, with proof or without. */
  proseErrors: ErrorPlace[];
  /** Whether the post brings code that is not in a block. */
  linksToCode: boolean;
}

const LINK_TO_CODE =
  'a.attachment, [href*="/blob/"], [href*="//gist."], [href*="pastebin"]';

/** Gives none if the budget runs out. */
export function findCandidates(
  root: Element,
  prose: ProseLine[],
  pattern: RegExp,
  budget: Budget
): Candidates {
  const candidates = ifAffordable(() => {
    const proseErrors = findErrors(
      prose.map(({ text }) => text),
      budget
    );
    const printed = rowsOf(proseErrors);

    return {
      errors: [
        ...proseErrors.flatMap((error) =>
          candidateFor(error, anchorInProse(prose[error.row], error), {
            cooked: true,
          })
        ),
        ...allBlocks(root).flatMap((code) => errorsInBlock(code, budget)),
      ],
      words: prose.flatMap((_, row) =>
        printed.has(row) ? [] : wordsIn(prose, row, pattern, budget)
      ),
      proseErrors,
      linksToCode: root.querySelector(LINK_TO_CODE) !== null,
    };
  });

  return (
    candidates ?? { errors: [], words: [], proseErrors: [], linksToCode: false }
  );
}

function errorsInBlock(code: Element, budget: Budget): ErrorCandidate[] {
  budget.spend(1, "elements");

  const spans = linesOf(code);

  budget.spend(spans.length, "items");

  const text = textOf(code);

  budget.spend(text.length, "characters");

  if (!mayHoldError(text) || inQuote(code) || inSpoiler(code)) {
    return [];
  }

  const lines = splitLines(text);

  return findErrors(lines, budget).flatMap((error) => {
    const { row, start, end } = error;
    const phrase = lines[row].slice(start, end);
    const container = spans.at(row);

    return candidateFor(error, container && { container, start, phrase }, {
      cooked: false,
    });
  });
}

function candidateFor(
  error: ErrorPlace,
  anchor: Anchor | undefined,
  { cooked }: { cooked: boolean }
): ErrorCandidate[] {
  const proof = proofOf(error);
  return anchor && proof
    ? [{ number: error.number, proof, cooked, anchor }]
    : [];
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
