import { preOf } from "../blocks/elements";
import { createElement } from "../dom";

export const CUT = "lines-cut";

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
    hidesBelow: scrollHeight > clientHeight && endOfLines(code) > clientHeight,
    cover: isWide ? coverStyleFor(code) : undefined,
    captionColours: captionColoursOf(code),
  };
}

/** Writes only what has changed, so a block that does not scroll costs nothing. */
export function draw(code, layout) {
  const { scrolls, hidesLeft, hidesRight, hidesBelow, cover, captionColours } =
    layout;
  const { classList, dataset, style } = preOf(code);

  classList.toggle("lines-laid-out", true);
  classList.toggle("lines-hides-left", hidesLeft);
  classList.toggle("lines-hides-right", hidesRight);
  classList.toggle(CUT, hidesBelow);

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

  if (dataset.linesCaption) {
    const { color = null, backgroundColor = null } = captionColours ?? {};

    style.setProperty("--lines-caption-color", color);
    style.setProperty("--lines-caption-bg", backgroundColor);
  }

  if (!scrolls) {
    code.removeAttribute("tabindex");
  } else if (!code.hasAttribute("tabindex")) {
    code.tabIndex = 0;
  }
}

/** A block may scroll for no more than the room below its lines. */
function endOfLines(code) {
  const lines = code.querySelector(".lines-body");
  return (
    parseFloat(getComputedStyle(code).paddingTop) + (lines?.offsetHeight ?? 0)
  );
}

/** Whether a code theme has given a block another background than the palette's. */
function hasOwnBackground(style) {
  // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
  return style.backgroundColor !== style.columnRuleColor;
}

function captionColoursOf(code) {
  const style = preOf(code).dataset.linesCaption && getComputedStyle(code);

  if (style && hasOwnBackground(style)) {
    return { color: style.color, backgroundColor: style.backgroundColor };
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

// These two tell what was last drawn, and so force no layout.

export function isCut(code) {
  return preOf(code).classList.contains(CUT);
}

export function isTooWide(code) {
  return preOf(code).matches(".lines-hides-left, .lines-hides-right");
}

/** Whether switching between scrolling and wrapping would change a block. */
export function hasLongLines(code) {
  return code.matches(".lines-wrap")
    ? [...code.querySelectorAll(".lines-near > *")].some(takesSeveralRows)
    : isTooWide(code);
}

function takesSeveralRows(line) {
  const range = new Range();
  range.selectNodeContents(line);

  const boxes = [...range.getClientRects()].filter((box) => box.width > 0);
  return boxes.some((box) => box.top > (boxes[0].top + boxes[0].bottom) / 2);
}
