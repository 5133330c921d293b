import { lineAt, scrollBox, topOf } from "./scrolling.ts";

/** Makes a change, then scrolls the page so that `anchor` has not moved. */
export function holdStill(anchor: Element, change: () => void): void {
  const before = topOf(anchor);
  change();
  scrollBox(document.documentElement, topOf(anchor) - before);
}

/**
 * Changes the size of lines in `blocks`, given in the page's order, and keeps
 * what the reader is looking at where it is. Not every browser does so itself.
 */
export function holdBlocksStill(blocks: Element[], change: () => void): void {
  const returns = blocks.flatMap((code) =>
    [code, scrolledAround(code)].map((box) =>
      box?.scrollTop ? notePlace(code, box) : undefined
    )
  );

  change();
  returns.forEach((goBack) => goBack?.());
}

/** The page, a modal or a pane. */
function scrolledAround({ parentElement: box }: Element): Element | null {
  return box && !box.scrollTop ? scrolledAround(box) : box;
}

/** Holds the line at the top of a scrolled box, or the end of a block above it. */
function notePlace(code: Element, box: Element): (() => void) | undefined {
  const edge = (): number => (box.parentElement ? topOf(box) : 0);
  const end = (): number => code.getBoundingClientRect().bottom;

  if (topOf(code) > edge() || !code.firstElementChild) {
    return;
  }

  const line = end() > edge() && lineAt(code, edge());
  const offset = (): number => (line ? topOf(line) : end()) - edge();
  const before = offset();

  return () => scrollBox(box, offset() - before);
}
