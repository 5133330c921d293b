// Where an error leads: to the line that it repeats, whatever its number.

import { cookedFormOf, tagsIn, tokensOf } from "./code-text";
import { select } from "./costs";
import { linesHolding } from "./source-lines";

/** PostgreSQL, rustc and R cut a line short, at either end. */
const CUT_START = /^(?:\.{3}|…)/;
const CUT_END = /(?:\.{3}|…)$/;

/** The lines that read like the proof. If some have its number too, only those. */
export function linesRepeatedBy({ number, proof, cooked }, sources, budget) {
  budget.spend(proof.length + sources.length, "items");

  const part = proof.replace(CUT_START, "").replace(CUT_END, "");
  const form = cookedFormOf(part);
  const tokens = tokensOf(proof);

  // A log may hold the whole of what its error cut short, such as a query.
  let lines = sources.flatMap(({ lines: all, linesByCookedForm, errors }) =>
    part === proof
      ? select(
          linesByCookedForm.get(form) ?? [],
          budget,
          (line) => cooked || line.tokens === tokens
        )
      : linesHolding(form, "cookedForm", errors.length > 0 ? [] : all, budget)
  );

  if (!CUT_START.test(proof)) {
    lines = lines.filter((line) => line.cookedForm.startsWith(form));
  }

  // The cooked form has no tags, but one that the error still shows must match.
  for (const tag of tagsIn(part)) {
    lines = linesHolding(tokensOf(tag), "tokens", lines, budget);
  }

  const atNumber = lines.filter((line) => line.number === number);
  return atNumber.length > 0 ? atNumber : lines;
}
