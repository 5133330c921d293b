// Finds lines in a post as it is now. Where that is not certain, finds none.
import { Budget } from "../budget";
import { soleItem } from "../collections";
import { inSpoiler } from "../forum/posts";

import { fingerprintOf, fingerprintsOfRuns } from "./fingerprint";

import { spendOnPass } from "./source-blocks";

/** Code in a spoiler counts as a match, but is never given away. */
export function canBeShown({ block }) {
  return !inSpoiler(block.code);
}

export function linkTo({ block, from, to }) {
  const { post, position, firstNumber, lines } = block;
  const fingerprint = fingerprintOf(
    lines.slice(from - firstNumber, to - firstNumber + 1)
  );

  return { postId: post.id, block: position, from, to, fingerprint };
}

/** A link's lines: where it says, else where they went, else what is there. */
export function findLink(blocks, link, budget = new Budget(Infinity)) {
  budget.spend(blocks.length, "items");

  const namedBlock = blocks.find((block) => block.position === link.block);
  const named = namedBlock && clamp(namedBlock, link);

  if (link.fingerprint === undefined) {
    return named;
  }

  spendOnPass(namedBlock ? [namedBlock] : [], budget);

  if (named && linkTo(named).fingerprint === link.fingerprint) {
    return named;
  }

  spendOnPass(blocks, budget);

  const moved = soleItem(blocks.flatMap((block) => runsLike(link, block)));
  return moved ?? (named && { ...named, changed: true });
}

/** Every run of a block's lines that has a link's fingerprint. */
function runsLike(link, block) {
  const count = link.to - link.from + 1;

  return fingerprintsOfRuns(block.lines, count).flatMap(
    (fingerprint, index) => {
      const from = block.firstNumber + index;

      return fingerprint === link.fingerprint
        ? [{ block, from, to: from + count - 1 }]
        : [];
    }
  );
}

/** The one block that shows all of these numbers. */
export function findNumbers(blocks, { from, to }) {
  const block = soleItem(
    blocks.filter(
      (each) =>
        each.numbered && each.firstNumber <= from && to <= lastNumberOf(each)
    )
  );

  return block && from <= to ? { block, from, to } : undefined;
}

/** The part of a range that a block has. */
export function clamp(block, range) {
  const from = Math.max(range.from, block.firstNumber);
  const to = Math.min(range.to, lastNumberOf(block));

  return from <= to ? { block, from, to } : undefined;
}

function lastNumberOf(block) {
  return block.firstNumber + block.lines.length - 1;
}
