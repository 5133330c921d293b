// Finds what in a post may become a mention.
import { allBlocks, linesOf } from "../blocks/elements";
import { splitLines, textOf } from "../blocks/text";
import { ifAffordable } from "../budget";
import { inQuote } from "../forum/cooked";
import { inSpoiler } from "../forum/posts";

import { proofOf } from "./error-targets";
import { findErrors, mayHoldError, rowsOf } from "./errors";

import { wordsIn } from "./words";

const LINK_TO_CODE =
  'a.attachment, [href*="/blob/"], [href*="//gist."], [href*="pastebin"]';

/** Gives none if the budget runs out. */
export function findCandidates(root, prose, pattern, budget) {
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

function errorsInBlock(code, budget) {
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

function candidateFor(error, anchor, { cooked }) {
  const proof = proofOf(error);
  return anchor && proof
    ? [{ number: error.number, proof, cooked, anchor }]
    : [];
}

/** Cooking may have made a part of the file's name bold or a link. */
function anchorInProse({ pieces }, place) {
  const piece = pieces.filter(({ start }) => start < place.end).pop();

  if (piece?.kind === "words" || piece?.kind === "quoted") {
    const start = Math.max(0, place.start - piece.start);
    const phrase = piece.text.slice(start, place.end - piece.start);

    return { container: piece.node, start, phrase };
  }
}
