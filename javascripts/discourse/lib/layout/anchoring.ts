// Keeps what the reader is looking at in place while things around it change
// size. Not every browser has scroll anchoring of its own.
import { lineAt, scrollVertically, topOf } from "./scrolling.ts";

/** Makes a change, then scrolls the page so that an edge of `anchor` has not moved. */
export function holdStill(
  anchor: Element,
  edge: "top" | "bottom",
  change: () => void
): void {
  const before = anchor.getBoundingClientRect()[edge];

  change();
  scrollVertically(
    document.documentElement,
    anchor.getBoundingClientRect()[edge] - before
  );
}

let queued: { element: Element; change(): void }[] = [];

/**
 * Changes `element` before the next frame. Holding the page still costs a layout,
 * so all that is asked for until then shares one.
 */
export function changeWithoutJump(element: Element, change: () => void): void {
  if (queued.push({ element, change }) === 1) {
    requestAnimationFrame(makeQueuedChanges);
  }
}

function makeQueuedChanges(): void {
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
export function holdBlocksStill(blocks: Element[], change: () => void): void {
  const restorers = blocks.flatMap((code) =>
    scrolledBoxesOf(code).map((box) => rememberPosition(code, box))
  );

  change();
  restorers.forEach((restore) => restore?.());
}

/** The block itself if it is scrolled, and the page, modal or pane that is. */
function scrolledBoxesOf(code: Element): Element[] {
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
function rememberPosition(
  code: Element,
  box: Element
): (() => void) | undefined {
  const edge = (): number =>
    box === document.documentElement ? 0 : topOf(box);
  const end = (): number => code.getBoundingClientRect().bottom;

  // A block that begins below the edge moves nothing above it.
  if (topOf(code) >= edge() && box !== code) {
    return undefined;
  }

  const hasLines = code.matches("code") && code.firstElementChild;
  const line = hasLines && end() > edge() ? lineAt(code, edge()) : undefined;
  const offset = (): number => (line ? topOf(line) : end()) - edge();
  const before = offset();

  return () => scrollVertically(box, offset() - before);
}
