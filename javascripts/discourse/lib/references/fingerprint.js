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

export function fingerprintOf(lines) {
  return lines.map(hashOf).reduce(withLine, 0);
}

/**
 * The fingerprint of every run of `count` lines. This is a rolling hash: each is
 * made from the one before, so the work does not grow with `count`.
 */
export function fingerprintsOfRuns(lines, count) {
  const hashes = lines.map(hashOf);
  const fingerprints = [];
  let sum = 0;
  let weightOfLeaving = 1;

  for (const [index, hash] of hashes.entries()) {
    sum = withLine(sum, hash);

    if (index < count) {
      weightOfLeaving = Math.imul(weightOfLeaving, LINE_FACTOR);
    } else {
      sum = toUint32(sum - Math.imul(hashes[index - count], weightOfLeaving));
    }

    if (index >= count - 1) {
      fingerprints.push(sum);
    }
  }

  return fingerprints;
}

function withLine(sum, hash) {
  return toUint32(Math.imul(sum, LINE_FACTOR) + hash);
}

function toUint32(value) {
  return ((value % 2 ** 32) + 2 ** 32) % 2 ** 32;
}
