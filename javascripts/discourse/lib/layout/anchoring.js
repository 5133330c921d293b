// Keeps what the reader is looking at in place while things around it change
// size. Not every browser has scroll anchoring of its own.
import { lineAt, scrollVertically, topOf } from "./scrolling";

/** Makes a change, then scrolls the page so that an edge of `anchor` has not moved. */
export function holdStill(anchor, edge, change) {
  const before = anchor.getBoundingClientRect()[edge];

  change();
  scrollVertically(
    document.documentElement,
    anchor.getBoundingClientRect()[edge] - before
  );
}

let queued = [];

/**
 * Changes `element` before the next frame. Holding the page still costs a layout,
 * so all that is asked for until then shares one.
 */
export function changeWithoutJump(element, change) {
  if (queued.push({ element, change }) === 1) {
    requestAnimationFrame(makeQueuedChanges);
  }
}

function makeQueuedChanges() {
  const changes = queued;
  const elements = changes
    .map(({ element }) => element)
    .filter((element) => element.isConnected);

  queued = [];
  holdBlocksStill(
    elements.sort((a, b) => topOf(a) - topOf(b)),
    () => changes.forEach(({ change }) => change())
  );
}

/** Changes the size of lines in `blocks`, which are in the page's order. */
export function holdBlocksStill(blocks, change) {
  const restorers = blocks.flatMap((code) =>
    scrolledBoxesOf(code).map((box) => rememberPosition(code, box))
  );

  change();
  restorers.forEach((restore) => restore?.());
}

/** The block itself if it is scrolled, and the page, modal or pane that is. */
function scrolledBoxesOf(code) {
  let outer = code.parentElement;

  while (outer && outer.scrollTop === 0) {
    outer = outer.parentElement;
  }

  const boxes = outer ? [code, outer] : [code];
  return boxes.filter((box) => box.scrollTop !== 0);
}

/**
 * Remembers the line at the top of a scrolled box, or the end of a block above
 * it, and returns the function that scrolls back there.
 */
function rememberPosition(code, box) {
  const edge = () => (box === document.documentElement ? 0 : topOf(box));
  const end = () => code.getBoundingClientRect().bottom;

  // A block that begins below the edge moves nothing above it.
  if (topOf(code) >= edge() && box !== code) {
    return undefined;
  }

  const hasLines = code.matches("code") && code.firstElementChild;
  const line = hasLines && end() > edge() ? lineAt(code, edge()) : undefined;
  const offset = () => (line ? topOf(line) : end()) - edge();
  const before = offset();

  return () => scrollVertically(box, offset() - before);
}
