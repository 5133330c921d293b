// Where an error leads: to the line that it repeats, whatever its number.

import { cookedFormOf, isDistinctive, tokensOf } from "./code-text";
import { select } from "./costs";

import { linesHolding } from "./source-lines";

/** PostgreSQL and rustc cut a long line short, at either end. */
const ELLIPSIS = /^(?:\.{3}|…)|(?:\.{3}|…)$/g;

/** Anything shorter is the usual way to import a well-known library. */
const MIN_IMPORT = 24;

export function isImport(code) {
  return /^(?:import|from \S+ import|use|using|# ?include)\b/.test(code);
}

/** The line that an error repeats, if it is one that can prove anything. */
export function proofOf({ repeated, inLibrary }) {
  const text = repeated?.text ?? "";

  // A library imports much the same as the programs that use it.
  const isCommon = isImport(text) && (inLibrary || text.length < MIN_IMPORT);

  return isDistinctive(text) && !isCommon ? text : undefined;
}

/** Every line that reads like `proof`, which is `cooked` if it stood in prose. */
export function linesRepeatedBy(proof, sources, { cooked }, budget) {
  budget.spend(proof.length + sources.length, "items");

  const part = proof.replace(ELLIPSIS, "");
  const form = cookedFormOf(part);

  // A cut may fall inside a name.
  if (part !== proof) {
    return linesHolding(form, "cookedForm", sources, budget);
  }

  const tokens = tokensOf(proof);

  return sources.flatMap(({ linesByCookedForm }) =>
    select(
      linesByCookedForm.get(form) ?? [],
      budget,
      (line) => cooked || line.tokens === tokens
    )
  );
}
