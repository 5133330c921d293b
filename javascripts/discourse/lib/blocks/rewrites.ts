// Other components rewrite a post after us. A block is never left half ours.
import { allBlocks, lineCountOf, preOf } from "./elements.ts";
import { hasLines } from "./highlighting.ts";
import { hasOverrides } from "./properties.ts";
import { release } from "./release.ts";

/** For each block, its post's observer and all the blocks that share that. */
const watches = new WeakMap<Element, [MutationObserver, Element[]]>();

/**
 * Makes a block plain if it loses its lines, or if HTML around it is read and
 * written back. That leaves a lifeless copy, and `onCopied` may number it anew.
 */
export function watchForRewrites(
  root: Element,
  blocks: Element[],
  onCopied: () => void
): void {
  const observer = new MutationObserver((records) => {
    // Core's buttons and our own only add to a block.
    if (records.some(isRewrite) && releaseBroken(root)) {
      onCopied();
    }
  });
  const observed = new Set<Element>();

  // Not the whole subtree, which would make a record for each line that is coloured.
  for (const code of blocks) {
    let box: Element | null = code;

    watches.set(code, [observer, blocks]);

    while (box && root.contains(box) && !observed.has(box)) {
      observer.observe(box, { childList: true });
      observed.add(box);
      box = box.parentElement;
    }
  }
}

/** Call this when a block has left the page. The last of a post ends the watch. */
export function stopWatching(code: Element): void {
  const [observer, blocks] = watches.get(code) ?? [];

  if (!blocks?.some((each) => each.isConnected)) {
    observer?.disconnect();
  }
}

function isRewrite({ target, removedNodes }: MutationRecord): boolean {
  return removedNodes.length > 0 || target.nodeName === "CODE";
}

/** Returns whether there were copies among them. */
function releaseBroken(root: Element): boolean {
  const broken = allBlocks(root).filter(
    (code) => !hasOverrides(code) || (lineCountOf(code) > 0 && !hasLines(code))
  );
  const hasCopies = !broken.every(hasOverrides);

  broken.forEach((code) => release(preOf(code)));
  return hasCopies;
}
