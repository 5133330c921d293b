import type { Budget } from "../budget.ts";
import { isCode, type Listing, tellingLines } from "./listing.ts";

export const MIN_LINES = 5;
export const MAX_LINES = 2_000;

/** More than this share of two blocks' lines must be the same. */
const MIN_LIKENESS = 0.5;

/** Blocks of one post are often alike because they are examples of one kind. */
const MIN_LIKENESS_IN_POST = 0.7;

const DECLARATION = /\b(?:class|struct|interface|def|fn|func|function) +(\w+)/;

export interface PostedListing extends Listing {
  postNumber: number;
}

/** How often each line stands in a block. */
interface Tally {
  counts: Map<string, number>;
  total: number;
}

const tallies = new WeakMap<string[], Tally>();

export function hasComparableLength(lineCount: number): boolean {
  return lineCount >= MIN_LINES && lineCount <= MAX_LINES;
}

/**
 * The block that `block` revises or copies: the closest of `earlier`, which is
 * in the topic's order, and of equals the latest.
 */
export function findOriginal<T extends PostedListing>(
  block: PostedListing,
  earlier: T[],
  budget: Budget
): T | undefined {
  let original: T | undefined;
  let closest = 0;

  for (const candidate of earlier) {
    budget.spend(Math.min(candidate.lines.length, MAX_LINES) + 1, "items");

    const likeness = likenessOf(block.lines, candidate.lines);
    const inPost = candidate.postNumber === block.postNumber;

    // A later version may differ in indentation alone, and so be just as like.
    if (likeness === 1 && isCopy(block.lines, candidate.lines)) {
      return candidate;
    }

    const isAlike = inPost
      ? likeness > MIN_LIKENESS_IN_POST && !areSiblings(block, candidate)
      : likeness > MIN_LIKENESS;

    if (isAlike && likeness >= closest) {
      original = candidate;
      closest = likeness;
    }
  }

  return original && isCode(original) ? original : undefined;
}

/** Such as two classes that are built alike, each under its own name. */
function areSiblings(one: Listing, other: Listing): boolean {
  const [name, otherName] = [one, other].map(
    ({ lines }) => DECLARATION.exec(lines.join("\n"))?.[1]
  );

  return name !== undefined && otherName !== undefined && name !== otherName;
}

function isCopy(lines: string[], others: string[]): boolean {
  return (
    lines.length === others.length &&
    lines.every((line, index) => line === others[index])
  );
}

/** The share of the lines of both blocks that the other has too. */
function likenessOf(lines: string[], others: string[]): number {
  if (others.length > MAX_LINES) {
    return 0;
  }

  const ours = tallyOf(lines);
  const theirs = tallyOf(others);
  let shared = 0;

  for (const [text, count] of theirs.counts) {
    shared += Math.min(count, ours.counts.get(text) ?? 0);
  }
  return shared && (2 * shared) / (ours.total + theirs.total);
}

function tallyOf(lines: string[]): Tally {
  let tally = tallies.get(lines);

  if (!tally) {
    tally = { counts: new Map(), total: 0 };

    for (const text of tellingLines(lines)) {
      tally.counts.set(text, (tally.counts.get(text) ?? 0) + 1);
      tally.total++;
    }
    tallies.set(lines, tally);
  }
  return tally;
}
