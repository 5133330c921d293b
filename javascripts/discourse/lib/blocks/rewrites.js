// Other components rewrite a post after us. A block is never left half ours.
import { allBlocks, lineCountOf, preOf } from "./elements";
import { hasLines } from "./highlighting";
import { hasOverrides } from "./properties";
import { release } from "./release";

/** For each block, its post's observer and all the blocks that share that. */
const watches = new WeakMap();

/**
 * Makes a block plain if it loses its lines, or if HTML around it is read and
 * written back. That leaves a lifeless copy, and `onCopied` may number it anew.
 */
export function watchForRewrites(root, blocks, onCopied) {
  const observer = new MutationObserver((records) => {
    // Core's buttons and our own only add to a block.
    if (records.some(isRewrite) && releaseBroken(root)) {
      onCopied();
    }
  });
  const observed = new Set();

  // Not the whole subtree, which would make a record for each line that is coloured.
  for (const code of blocks) {
    let box = code;

    watches.set(code, [observer, blocks]);

    while (box && root.contains(box) && !observed.has(box)) {
      observer.observe(box, { childList: true });
      observed.add(box);
      box = box.parentElement;
    }
  }
}

/** Call this when a block has left the page. The last of a post ends the watch. */
export function stopWatching(code) {
  const [observer, blocks] = watches.get(code) ?? [];

  if (!blocks?.some((each) => each.isConnected)) {
    observer?.disconnect();
  }
}

function isRewrite({ target, removedNodes }) {
  return removedNodes.length > 0 || target.nodeName === "CODE";
}

/** Returns whether there were copies among them. */
function releaseBroken(root) {
  const broken = allBlocks(root).filter(
    (code) => !hasOverrides(code) || (lineCountOf(code) > 0 && !hasLines(code))
  );
  const hasCopies = !broken.every(hasOverrides);

  broken.forEach((code) => release(preOf(code)));
  return hasCopies;
}
