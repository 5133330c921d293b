import { preOf } from "../blocks/elements";
import { createElement } from "../dom";
import { hasOwnBackground } from "./background";
import { captionColoursOf, colourCaption } from "./caption";

/** Reads, and writes nothing, so that many blocks can share one layout. */
export function measure(code) {
  const { scrollLeft, scrollWidth, scrollHeight, clientWidth, clientHeight } =
    code;
  const hidden = scrollWidth - clientWidth;
  const isWide = hidden > 0 && code.matches(".lines-scroll");

  // Scroll offsets are fractional under zoom, while sizes are rounded.
  return {
    scrolls: isWide || scrollHeight > clientHeight,
    hidesLeft: isWide && scrollLeft >= 1,
    hidesRight: isWide && hidden - scrollLeft >= 1,
    cover: isWide ? coverStyleFor(code) : undefined,
    captionColours: captionColoursOf(code),
  };
}

/** Writes only what has changed, so a block that does not scroll costs nothing. */
export function draw(code, layout) {
  const { scrolls, hidesLeft, hidesRight, cover } = layout;
  const { classList } = preOf(code);

  classList.toggle("lines-laid-out", true);
  classList.toggle("lines-hides-left", hidesLeft);
  classList.toggle("lines-hides-right", hidesRight);

  // Find can scroll a block that the pointer has never been on.
  if (hidesLeft) {
    classList.toggle("lines-active", true);
  }
  classList.toggle(
    "lines-pinned",
    cover !== undefined && classList.contains("lines-active")
  );

  if (cover && cover !== coverOf(code).getAttribute("style")) {
    coverOf(code).setAttribute("style", cover);
  }

  colourCaption(code, layout.captionColours);

  if (!scrolls) {
    code.removeAttribute("tabindex");
  } else if (!code.hasAttribute("tabindex")) {
    code.tabIndex = 0;
  }
}

function coverStyleFor(code) {
  const style = getComputedStyle(code);
  const { color, backgroundColor, scrollPaddingLeft } = style;

  return [
    `margin: ${code.clientTop}px ${code.offsetLeft + code.clientLeft}px`,
    `width: ${code.clientWidth}px`,
    `height: ${code.clientHeight}px`,
    `color: ${color}`,
    `--lines-gutter: ${scrollPaddingLeft}`,
    `--lines-bg: ${hasOwnBackground(style) ? backgroundColor : "var(--hljs-bg)"}`,
  ].join(";");
}

/**
 * Lies over the code, clear of scrollbars, and draws the shadows and the opaque
 * gutter. Core's stylesheet would restyle every token for a style set on `code`.
 */
function coverOf(code) {
  const pre = preOf(code);

  return (
    [...pre.children].find((child) => child.matches(".lines-cover")) ??
    pre.insertBefore(createElement("span", { className: "lines-cover" }), code)
  );
}

/** Whether switching between scrolling and wrapping would change a block. */
export function hasLongLines(code) {
  return code.matches(".lines-wrap")
    ? [...code.querySelectorAll(".lines-near > *")].some(takesSeveralRows)
    : code.scrollWidth > code.clientWidth;
}

function takesSeveralRows(line) {
  const range = new Range();
  range.selectNodeContents(line);

  const boxes = [...range.getClientRects()].filter((box) => box.width > 0);
  return boxes.some((box) => box.top > (boxes[0].top + boxes[0].bottom) / 2);
}
