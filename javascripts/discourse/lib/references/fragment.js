/** People retype links and cut them short, so this reads more than is written. */
const FRAGMENT =
  /^#?p-(\d{1,15})-code-(\d{1,9})-L(\d{1,10})(?:-L?(\d{1,10}))?(?:-h([\da-f]{8})|-h[\da-f]{0,7})?$/i;

/** Core pastes a fragment into a selector, so it has to be an identifier. */
export function toFragment(link) {
  const { postId, block, from, to } = link;
  const hex = link.fingerprint?.toString(16).padStart(8, "0");

  return `p-${postId}-code-${block}-L${from}${to > from ? `-L${to}` : ""}${hex ? `-h${hex}` : ""}`;
}

export function parseFragment(fragment) {
  const match = FRAGMENT.exec(fragment);

  if (match) {
    const ends = [Number(match[3]), Number(match[4] ?? match[3])];

    return {
      postId: Number(match[1]),
      block: Number(match[2]),
      from: Math.min(...ends),
      to: Math.max(...ends),
      ...(match[5] && { fingerprint: parseInt(match[5], 16) }),
    };
  }
}
