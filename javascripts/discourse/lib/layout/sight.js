import { COMPOSERS, HEADER, OVERLAYS } from "../forum/page";

/** The part of the viewport where no header or composer would cover `element`. */
export function sight(element) {
  const view = { top: 0, bottom: innerHeight };

  if (!element.closest(OVERLAYS)) {
    const { left, right } = element.getBoundingClientRect();
    const header = document.querySelector(HEADER)?.getBoundingClientRect();

    view.top = Math.max(0, header?.bottom ?? 0);

    for (const composer of document.querySelectorAll(COMPOSERS)) {
      const box = composer.getBoundingClientRect();

      // It may be closed, hidden, or stand beside the topic.
      if (box.height && box.left < right && box.right > left) {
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
    sight(code),
    ...scrollersOf(code).map(portOf),
  ];

  const top = Math.max(...bands.map((each) => each.top));
  const bottom = Math.min(...bands.map((each) => each.bottom));

  return top < bottom ? { top, bottom } : undefined;
}

/**
 * Scrolls a block, the panes around it and the page as little as it takes to
 * show a band of the block, or the band's top.
 */
export function scrollIntoSight(code, band, sparePage) {
  let { top, bottom } = band;

  const overhang = (view) =>
    Math.min(top - view.top, Math.max(0, bottom - view.bottom));

  for (const scroller of scrollersOf(code)) {
    const before = scroller.scrollTop;
    scroller.scrollTop += overhang(portOf(scroller));

    const moved = scroller.scrollTop - before;
    top -= moved;
    bottom -= moved;
  }

  if (!sparePage && !code.closest(OVERLAYS)) {
    scrollBy({ top: overhang(sight(code)), behavior: "instant" });
  }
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
function portOf(scroller) {
  const top = scroller.getBoundingClientRect().top + scroller.clientTop;
  return { top, bottom: top + scroller.clientHeight };
}
