import { preOf } from "../blocks/elements.ts";

/**
 * Reads a block's layout, and gives the function that writes what follows from
 * it. That way many blocks cost one layout.
 */
export function measure(code: HTMLElement, reached: boolean): () => void {
  const { scrollLeft, scrollWidth, clientWidth, clientHeight } = code;
  const { paddingTop, backgroundColor, columnRuleColor } =
    getComputedStyle(code);

  // Scroll offsets are fractional under zoom, while sizes are rounded.
  const hidden = scrollWidth - clientWidth;
  const wide = hidden > 0 && code.matches(".lines-scroll");
  const hidesLeft = wide && scrollLeft >= 1;
  const scrolls = wide || code.scrollHeight > clientHeight;

  // Where the code shows, clear of scrollbars, for the gutter and shadows to cover.
  const view = {
    top: `-${paddingTop}`,
    width: `${clientWidth}px`,
    height: `${clientHeight}px`,
    // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
    bg: backgroundColor === columnRuleColor ? "" : backgroundColor,
  };

  return () => {
    const { classList } = preOf(code);

    classList.toggle("lines-hides-left", hidesLeft);
    classList.toggle("lines-hides-right", wide && hidden - scrollLeft >= 1);

    // Pinning the numbers is costly, so it waits until the block may be scrolled.
    classList.toggle("lines-pinned", hidesLeft || (wide && reached));

    for (const [name, value] of wide ? Object.entries(view) : []) {
      code.style.setProperty(`--lines-view-${name}`, value);
    }

    if (scrolls) {
      code.tabIndex = 0;
    } else {
      code.removeAttribute("tabindex");
    }
  };
}

/** Whether switching between scrolling and wrapping would change a block. */
export function hasLongLines(code: HTMLElement): boolean {
  return code.matches(".lines-wrap")
    ? [...code.querySelectorAll(".lines-near > *")].some(takesRows)
    : code.scrollWidth > code.clientWidth;
}

function takesRows(line: Element): boolean {
  const range = new Range();
  range.selectNodeContents(line);

  const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
  return boxes.some(({ top }) => top > (boxes[0].top + boxes[0].bottom) / 2);
}
