// Keeps what the reader is looking at in place while things around it change
// size. Not every browser has scroll anchoring of its own.
import { lineAt, scrollVertically, topOf } from "./scrolling";

/** Makes a change, and scrolls by as much as it has moved things. */
export function holdStill({ resized = [], anchor }, change) {
  const holds = resized
    .filter((element) => element.isConnected)
    .sort((a, b) => topOf(a) - topOf(b))
    .flatMap((element) =>
      scrolledBoxesOf(element).flatMap((box) => holdFor(element, box) ?? [])
    );

  if (anchor) {
    holds.push({ box: document.documentElement, offset: () => topOf(anchor) });
  }

  const before = holds.map(({ offset }) => offset());

  change();
  holds.forEach(({ box, offset }, index) =>
    scrollVertically(box, offset() - before[index])
  );
}

const queued = [];

/** `holdStill` costs a layout, which all changes until the next frame then share. */
export function holdStillInNextFrame(element, change) {
  if (queued.push({ element, change }) === 1) {
    requestAnimationFrame(() => {
      const batch = queued.splice(0);

      holdStill({ resized: batch.map((each) => each.element) }, () =>
        batch.forEach((each) => each.change())
      );
    });
  }
}

/** The element itself if it is scrolled, and the page, modal or pane that is. */
function scrolledBoxesOf(element) {
  let outer = element.parentElement;

  while (outer && outer.scrollTop === 0) {
    outer = outer.parentElement;
  }

  const boxes = outer ? [element, outer] : [element];
  return boxes.filter((box) => box.scrollTop !== 0);
}

/** Holds the line at the top of a scrolled box, or the end of an element above it. */
function holdFor(element, box) {
  const edge = () => (box === document.documentElement ? 0 : topOf(box));
  const end = () => element.getBoundingClientRect().bottom;

  // What begins below the edge moves nothing above it.
  if (topOf(element) >= edge() && box !== element) {
    return undefined;
  }

  const hasLines = element.matches("code") && element.firstElementChild;
  const line = hasLines && end() > edge() ? lineAt(element, edge()) : undefined;

  return { box, offset: () => (line ? topOf(line) : end()) - edge() };
}
