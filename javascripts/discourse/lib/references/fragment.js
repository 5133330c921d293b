/** People retype links and cut them short, so this reads more than is written. */
const FRAGMENT =
  /^#?p-(\d{1,15})-code-(\d{1,9})-L(\d{1,10})(?:-L?(\d{1,10}))?(?:-h([\da-f]{8})|-h[\da-f]{0,7})?$/i;

/** Core pastes a fragment into a selector, so it has to be an identifier. */
export function toFragment(link) {
  const { postId, block, from, to, fingerprint } = link;
  const parts = [`p-${postId}`, `code-${block}`, `L${from}`];

  if (to > from) {
    parts.push(`L${to}`);
  }
  if (fingerprint !== undefined) {
    parts.push(`h${fingerprint.toString(16).padStart(8, "0")}`);
  }
  return parts.join("-");
}

export function parseFragment(fragment) {
  const match = FRAGMENT.exec(fragment);
  if (!match) {
    return undefined;
  }

  const [, postId, block, oneEnd, otherEnd = oneEnd, hex] = match;
  const link = {
    postId: Number(postId),
    block: Number(block),
    from: Math.min(Number(oneEnd), Number(otherEnd)),
    to: Math.max(Number(oneEnd), Number(otherEnd)),
  };

  return hex ? { ...link, fingerprint: parseInt(hex, 16) } : link;
}
