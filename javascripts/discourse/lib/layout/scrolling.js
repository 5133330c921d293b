import { groupsOf } from "../blocks/groups";

/** Enough groups to fill the margin by which a group counts as near. */
const GROUPS_AHEAD = 4;

/** The line of a block at a height in the viewport, or the nearest one. */
export function lineAt(code, y) {
  // Groups first: measuring a line in a skipped group would lay that group out.
  const group = reaching(groupsOf(code), y);
  return reaching([...group.children], y);
}

/**
 * Lays out a line's group and those before it, ahead of a jump to the line. A
 * later correction of their estimates would move it.
 */
export function layOutAround(code, line) {
  const groups = groupsOf(code);

  groups
    .slice(0, groups.indexOf(line.parentElement) + 1)
    .slice(-1 - GROUPS_AHEAD)
    .forEach((group) => group.classList.add("lines-near"));
}

/** Scrolls a block, not the page, so that a line leads, with a little context. */
export function scrollToLine(code, line) {
  layOutAround(code, line);
  scrollBox(code, topOf(line) - topOf(code) - code.clientHeight / 5);
}

export function topOf(element) {
  return element.getBoundingClientRect().top;
}

function scrollBox(box, top) {
  // Even scrolling by nothing would stop a fling on a phone.
  if (Math.abs(top) >= 0.5) {
    box.scrollBy({ top, behavior: "instant" });
  }
}

function reaching(elements, y) {
  return (
    elements.find((element) => element.getBoundingClientRect().bottom > y) ??
    elements.at(-1)
  );
}

/** Makes a change, then scrolls the page so that an edge of `anchor` has not moved. */
export function holdStill(anchor, edge, change) {
  const before = anchor.getBoundingClientRect()[edge];

  change();
  scrollBox(
    document.documentElement,
    anchor.getBoundingClientRect()[edge] - before
  );
}

/**
 * Changes the size of lines in `blocks`, given in the page's order, and keeps
 * what the reader is looking at where it is. Not every browser does so itself.
 */
export function holdBlocksStill(blocks, change) {
  const returns = blocks.flatMap((code) =>
    [code, scrolledAround(code)].map((box) =>
      box?.scrollTop ? notePlace(code, box) : undefined
    )
  );

  change();
  returns.forEach((goBack) => goBack?.());
}

/** The page, a modal or a pane. */
function scrolledAround({ parentElement: box }) {
  return box && !box.scrollTop ? scrolledAround(box) : box;
}

/** Holds the line at the top of a scrolled box, or the end of a block above it. */
function notePlace(code, box) {
  const edge = () => (box.parentElement ? topOf(box) : 0);
  const end = () => code.getBoundingClientRect().bottom;

  if (topOf(code) > edge() || !code.firstElementChild) {
    return;
  }

  const line = end() > edge() && lineAt(code, edge());
  const offset = () => (line ? topOf(line) : end()) - edge();
  const before = offset();

  return () => scrollBox(box, offset() - before);
}
