// Finds lines in a post as it is now. Where that is not certain, finds none.
import { countLineEnds } from "../blocks/text";

// Posts keep fingerprints for ever, so these numbers and the method are fixed.
const UNIT_FACTOR = 65_599;
const MODULUS = 4_294_967_291;
const LINE_FACTOR = 16_777_619;

function hashOf(line) {
  let hash = 1;

  for (let at = 0; at < line.length; at++) {
    hash = (hash * UNIT_FACTOR + line.charCodeAt(at)) % MODULUS;
  }
  return hash;
}

/** The fingerprint of every run of `count` lines, each made from the last. */
function fingerprints(lines, count) {
  const hashes = lines.map(hashOf);
  let sum = 0;
  let weight = 1;

  // Both the array and `Math.imul` work modulo 2³².
  const sums = Uint32Array.from(hashes, (hash, at) => {
    weight = at < count ? Math.imul(weight, LINE_FACTOR) : weight;
    const leaving = at < count ? 0 : Math.imul(hashes[at - count], weight);

    return (sum = Math.imul(sum, LINE_FACTOR) + hash - leaving);
  });

  return [...sums].slice(count - 1);
}

export function linkTo(found) {
  const { block, from, to } = found;
  const { post, place, first, lines } = block;
  const [fingerprint] = fingerprints(
    lines.slice(from - first, to - first + 1),
    to - from + 1
  );

  return { postId: post.id, block: place, from, to, fingerprint };
}

/** A link's lines: where it says, else where they went, else what is there. */
export function findLink(blocks, link) {
  const block = blocks.find((each) => each.place === link.block);
  const named = block && clamp(block, link);
  const span = link.to - link.from;

  if (
    link.fingerprint === undefined ||
    (named && linkTo(named).fingerprint === link.fingerprint)
  ) {
    return named;
  }

  const places = blocks.flatMap((other) =>
    fingerprints(other.lines, span + 1).flatMap((fingerprint, at) =>
      fingerprint === link.fingerprint
        ? { block: other, from: other.first + at, to: other.first + at + span }
        : []
    )
  );

  return sole(places) ?? (named && { ...named, changed: true });
}

/** The lines that quoted text is from. It may begin and end inside a line. */
export function findQuote(blocks, quote) {
  const places = blocks.flatMap((block) => {
    const text = block.lines.join("\n");
    const at = text.indexOf(quote);
    const from = block.first + countLineEnds(text.slice(0, at));
    const found = { block, from, to: from + countLineEnds(quote) };

    return at < 0 ? [] : text.includes(quote, at + 1) ? [found, found] : found;
  });

  return quote.trim() ? sole(places) : undefined;
}

/** The one block that shows all of these numbers. */
export function findNumbers(blocks, range) {
  return sole(
    blocks.flatMap((block) => {
      const found = block.numbered && clamp(block, range);
      return found && found.from === range.from && found.to === range.to
        ? found
        : [];
    })
  );
}

function clamp(block, range) {
  const from = Math.max(range.from, block.first);
  const to = Math.min(range.to, block.first + block.lines.length - 1);

  return from <= to ? { block, from, to } : undefined;
}

function sole(list) {
  return list.length === 1 ? list[0] : undefined;
}
