import { lineCountOf, preOf } from "../blocks/elements.ts";

/** What only layout can tell about a block. */
export interface Layout {
  hidesLeft: boolean;
  hidesRight: boolean;
  scrolls: boolean;
  /** Whether switching between scrolling and wrapping would change it. */
  hasLongLines: boolean;
  /** Where the code shows, clear of scrollbars, for the shadows to fill. */
  view: Record<"top" | "width" | "height", string>;
  /** Empty unless a theme paints the block in something other than `--hljs-bg`. */
  background: string;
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
    hasLongLines: wide || wrapsLines(code, parseFloat(style.lineHeight)),
    view: {
      top: `-${style.paddingTop}`,
      width: `${clientWidth}px`,
      height: `${clientHeight}px`,
    },
    // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
    background:
      style.backgroundColor === style.columnRuleColor
        ? ""
        : style.backgroundColor,
  };
}

/** Writes only. */
export function draw(code: HTMLElement, layout: Layout): void {
  const pre = preOf(code);

  pre.classList.toggle("lines-hides-left", layout.hidesLeft);
  pre.classList.toggle("lines-hides-right", layout.hidesRight);
  code.style.setProperty("--lines-theme-bg", layout.background);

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

function wrapsLines(code: HTMLElement, lineHeight: number): boolean {
  const height = code.firstElementChild?.clientHeight ?? 0;

  return (
    code.classList.contains("lines-wrap") &&
    height > (lineCountOf(code) + 0.5) * lineHeight
  );
}
