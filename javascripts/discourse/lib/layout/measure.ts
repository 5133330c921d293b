import { preOf } from "../blocks/elements.ts";
import { createElement } from "../dom.ts";

/**
 * Reads a block's layout, and gives the function that writes what follows from
 * it. That way many blocks cost one layout.
 */
export function measure(code: HTMLElement): () => void {
  const { scrollLeft, clientWidth, clientHeight } = code;
  const { color, backgroundColor, columnRuleColor, scrollPaddingLeft } =
    getComputedStyle(code);

  // Scroll offsets are fractional under zoom, while sizes are rounded.
  const hidden = code.scrollWidth - clientWidth;
  const wide = hidden > 0 && code.matches(".lines-scroll");
  const hidesLeft = wide && scrollLeft >= 1;
  const scrolls = wide || code.scrollHeight > clientHeight;

  // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
  const themed = backgroundColor !== columnRuleColor;
  const cover =
    wide &&
    `margin:${code.clientTop}px ${code.offsetLeft + code.clientLeft}px;` +
      `width:${clientWidth}px;height:${clientHeight}px;color:${color};` +
      `--lines-gutter:${scrollPaddingLeft};--lines-bg:${themed ? backgroundColor : "var(--hljs-bg)"}`;

  return () => {
    const { classList } = preOf(code);

    classList.add("lines-measured");
    classList.toggle("lines-hides-left", hidesLeft);
    classList.toggle("lines-hides-right", wide && hidden - scrollLeft >= 1);

    if (cover) {
      coverOf(code).setAttribute("style", cover);
    }

    if (scrolls) {
      code.tabIndex = 0;
    } else {
      code.removeAttribute("tabindex");
    }
  };
}

/**
 * Lies over the code, clear of scrollbars, and draws the shadows and the opaque
 * gutter. Core's stylesheet would restyle every token for a style set on `code`.
 */
function coverOf(code: HTMLElement): Element {
  const pre = preOf(code);

  return (
    pre.querySelector(".lines-cover") ??
    pre.insertBefore(createElement("span", { className: "lines-cover" }), code)
  );
}

/** Whether switching between scrolling and wrapping would change a block. */
export function hasLongLines(code: HTMLElement): boolean {
  return code.matches(".lines-wrap")
    ? [...code.querySelectorAll(".lines-near > *")].some(takesSeveralRows)
    : code.scrollWidth > code.clientWidth;
}

function takesSeveralRows(line: Element): boolean {
  const range = new Range();
  range.selectNodeContents(line);

  const boxes = [...range.getClientRects()].filter((box) => box.width > 0);
  return boxes.some((box) => box.top > (boxes[0].top + boxes[0].bottom) / 2);
}
