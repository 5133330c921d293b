/** A start of this length is cheap for the browser's own search to find. */
const PREFIX_LENGTH = 32;

/**
 * Where `part` first stands in `text`, and where it stands next: two are enough
 * to show that it is ambiguous. On repetitive text `indexOf` can take seconds,
 * so this is the Knuth-Morris-Pratt search, which reads each character once.
 */
export function firstTwoOffsets(text, part) {
  const offsets = [];
  const prefix = part.slice(0, PREFIX_LENGTH);
  const start = part.length > text.length ? -1 : text.indexOf(prefix);

  if (start < 0) {
    return offsets;
  }

  // How much of `part` is still matched when a match of each length fails.
  const fallbacks = [0, 0];

  function extend(matched, character) {
    while (matched > 0 && part[matched] !== character) {
      matched = fallbacks[matched];
    }
    return part[matched] === character ? matched + 1 : 0;
  }

  for (let at = 1; at < part.length; at++) {
    fallbacks.push(extend(fallbacks[at], part[at]));
  }

  const end = Math.min(text.lastIndexOf(prefix) + part.length, text.length);

  for (let at = start, matched = 0; at < end && offsets.length < 2; at++) {
    matched = extend(matched, text[at]);

    if (matched === part.length) {
      offsets.push(at + 1 - matched);
    }
  }
  return offsets;
}
