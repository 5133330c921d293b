import { COMPOSERS, FOOTER, HEADER, OVERLAYS } from "../forum/page";

export function overlaps(one, other) {
  return one.top < other.bottom && other.top < one.bottom;
}

/** The part of the viewport where no header, footer or composer would cover `element`. */
export function uncoveredViewport(element) {
  const view = { top: 0, bottom: innerHeight };

  if (!element.closest(OVERLAYS)) {
    const { left, right } = element.getBoundingClientRect();
    const header = document.querySelector(HEADER)?.getBoundingClientRect();

    view.top = Math.max(0, header?.bottom ?? 0);

    for (const cover of document.querySelectorAll(`${COMPOSERS}, ${FOOTER}`)) {
      const box = cover.getBoundingClientRect();

      // It may be closed, hidden, or stand beside the topic.
      if (box.height > 0 && box.left < right && box.right > left) {
        view.bottom = Math.min(view.bottom, box.top);
      }
    }
  }

  return view;
}

/** As much of a block, or of a band of it, as can be seen, if any can. */
export function visiblePart(code, band) {
  const bands = [
    band ?? code.getBoundingClientRect(),
    uncoveredViewport(code),
    ...scrollersOf(code).map(scrollportOf),
  ];

  const top = Math.max(...bands.map((each) => each.top));
  const bottom = Math.min(...bands.map((each) => each.bottom));

  return top < bottom ? { top, bottom } : undefined;
}

/**
 * Scrolls a block and the panes around it as little as it takes to show a band
 * of the block, or the band's top. Returns where the band is then.
 */
export function scrollPanesTo(code, band) {
  let { top, bottom } = band;

  for (const scroller of scrollersOf(code)) {
    const before = scroller.scrollTop;
    scroller.scrollTop += overhang({ top, bottom }, scrollportOf(scroller));

    const moved = scroller.scrollTop - before;
    top -= moved;
    bottom -= moved;
  }

  return { top, bottom };
}

/** The same, and then the page too. */
export function scrollPageTo(code, band) {
  const moved = scrollPanesTo(code, band);

  if (!code.closest(OVERLAYS)) {
    const top = overhang(moved, uncoveredViewport(code));
    scrollBy({ top, behavior: "instant" });
  }
}

/** How far a band has to move up to be in view. Its top comes first. */
function overhang(band, view) {
  return Math.min(band.top - view.top, Math.max(0, band.bottom - view.bottom));
}

/** From the inside out, short of the page. */
function scrollersOf(element) {
  if (!element || element === document.body) {
    return [];
  }

  const outer = scrollersOf(element.parentElement);
  return /auto|scroll/.test(getComputedStyle(element).overflowY)
    ? [element, ...outer]
    : outer;
}

/** Leaves out the scrollbar. */
function scrollportOf(scroller) {
  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  return { top, bottom: top + scroller.clientHeight };
}
