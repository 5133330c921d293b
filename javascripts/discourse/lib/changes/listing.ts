import { kindOf, SAMPLE_LINES } from "../blocks/output.ts";
import type { Budget } from "../budget.ts";

/** A block, as much of it as comparing needs. */
export interface Listing {
  lines: string[];
  /** The language that its fence names, if any. */
  language: string | null;
}

/** Pays for one pass over these lines. */
export function payForReading(lines: string[], budget: Budget): void {
  for (const line of lines) {
    budget.spend(1, "items");
    budget.spend(line.length, "characters");
  }
}

/**
 * Two runs of a program print much the same, as two tables or drawings are much
 * the same, so it is not enough that a block is no known kind of log.
 */
export function isCode({ lines, language }: Listing, budget: Budget): boolean {
  const sample = lines.slice(0, SAMPLE_LINES);

  payForReading(sample, budget);
  budget.spend(sample.length, "patterns");

  const kind = kindOf(sample);
  return kind === "code" || (kind === "unknown" && !!language);
}
