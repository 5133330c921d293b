import { preOf } from "../blocks/elements.ts";

/** What only layout can tell about a block. */
interface Layout {
  hidesLeft: boolean;
  hidesRight: boolean;
  scrolls: boolean;
  /**
   * Where the code shows, clear of scrollbars, for the gutter and shadows to
   * cover. `bg` is empty unless a theme paints it in other than `--hljs-bg`.
   */
  view: Record<"top" | "width" | "height" | "bg", string>;
}

/** Reads only, so that many blocks cost one layout. */
export function measure(code: HTMLElement): Layout {
  const { scrollLeft, scrollWidth, clientWidth, clientHeight } = code;
  const style = getComputedStyle(code);

  // Scroll offsets are fractional under zoom, while sizes are rounded.
  const hidden = scrollWidth - clientWidth;
  const wide = hidden > 0 && code.classList.contains("lines-scroll");

  return {
    hidesLeft: wide && scrollLeft >= 1,
    hidesRight: wide && hidden - scrollLeft >= 1,
    scrolls: wide || code.scrollHeight > clientHeight,
    view: {
      top: `-${style.paddingTop}`,
      width: `${clientWidth}px`,
      height: `${clientHeight}px`,
      // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
      bg:
        style.backgroundColor === style.columnRuleColor
          ? ""
          : style.backgroundColor,
    },
  };
}

/** Writes only. */
export function draw(
  code: HTMLElement,
  layout: Layout,
  reached: boolean
): void {
  const pre = preOf(code);

  pre.classList.toggle("lines-hides-left", layout.hidesLeft);
  pre.classList.toggle("lines-hides-right", layout.hidesRight);

  // Pinning the numbers is costly, so it waits until the block may be scrolled.
  pre.classList.toggle(
    "lines-pinned",
    layout.hidesLeft || (layout.hidesRight && reached)
  );

  if (layout.hidesLeft || layout.hidesRight) {
    for (const [name, value] of Object.entries(layout.view)) {
      code.style.setProperty(`--lines-view-${name}`, value);
    }
  }

  if (layout.scrolls) {
    code.tabIndex = 0;
  } else {
    code.removeAttribute("tabindex");
  }
}

/** Whether switching between scrolling and wrapping would change a block. */
export function hasLongLines(code: HTMLElement): boolean {
  return code.classList.contains("lines-wrap")
    ? [...code.querySelectorAll(".lines-near > *")].some(takesRows)
    : code.scrollWidth > code.clientWidth;
}

function takesRows(line: Element): boolean {
  const range = new Range();
  range.selectNodeContents(line);

  const boxes = [...range.getClientRects()].filter(({ width }) => width > 0);
  return boxes.some(({ top }) => top > (boxes[0].top + boxes[0].bottom) / 2);
}
