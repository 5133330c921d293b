// Finds what in a post may become a mention.
import { allBlocks, lineCountOf, linesOf } from "../blocks/elements";
import { splitLines, textOf } from "../blocks/text";

import { inQuote } from "../forum/cooked";
import { inSpoiler } from "../forum/posts";

import { findErrors, mayHoldError, rowsOf } from "./errors";

import { wordsIn } from "./sentences";

export function findCandidates(root, prose, pattern, budget) {
  const texts = prose.map(({ text }) => text);
  const proseErrors = findErrors(texts, budget);
  const printed = rowsOf(proseErrors);

  return {
    errors: [
      ...proseErrors.flatMap((error) => errorInProse(error, prose) ?? []),
      ...allBlocks(root).flatMap((code) => errorsInBlock(code, budget)),
    ],

    words: prose.flatMap((_, row) =>
      printed.has(row) ? [] : wordsIn(prose, row, pattern, budget)
    ),
    proseErrors,
  };
}

function errorInProse({ row, start, end, number, proof }, prose) {
  // Cooking may have made a part of the file's name bold or a link.
  const piece = prose[row].pieces.filter((each) => each.start < end).pop();

  if (proof && (piece?.kind === "words" || piece?.kind === "quoted")) {
    const from = Math.max(0, start - piece.start);
    const phrase = piece.text.slice(from, end - piece.start);
    const anchor = { container: piece.node, start: from, phrase };

    return { number, proof, cooked: true, anchor };
  }
}

function errorsInBlock(code, budget) {
  budget.spend(lineCountOf(code), "items");

  const text = textOf(code);

  budget.spend(text.length, "characters");

  if (!mayHoldError(text) || inQuote(code) || inSpoiler(code)) {
    return [];
  }

  const lines = splitLines(text);
  const spans = linesOf(code);

  return findErrors(lines, budget).flatMap(
    ({ row, start, end, number, proof }) => {
      const phrase = lines[row].slice(start, end);
      const anchor = { container: spans[row], start, phrase };

      return proof && spans[row]
        ? { number, proof, cooked: false, anchor }
        : [];
    }
  );
}
