// Chooses a place for the menu, where it hides no code if there is any other room.
import { preOf } from "../blocks/elements";
import { isElement, isText } from "../dom";
import { OVERLAYS } from "../forum/page";
import { overlaps, uncoveredViewport, visiblePart } from "../layout/viewport";
import { gutterEdgeOf } from "./surface";

/** As in stylesheets/picking.scss, which makes the menu as wide as such a window. */
const NARROW = "(width < 40rem)";

/** Kept between the menu and the code, and the window's side. */
const MARGIN = 6;

/** On a touch screen a block's buttons reach this far out of it. */
const BUTTON_OVERHANG = 12;

/** An edge of the block counts as near the picked lines within about five lines. */
const NEAR = 100;

/** In a wide block, the menu keeps this close to the numbers if it can. */
const MAX_INDENT = 320;

/** `lines` is as much of the pick as can be seen. */
export function positionMenu(code, lines, menu) {
  const room = new Room(code, lines, menu);
  return matchMedia(NARROW).matches ? room.clearOfBlock() : room.nearLines();
}

class Room {
  #code;
  #lines;
  #width;
  #height;
  #overlay;
  #view;
  #block;

  constructor(code, lines, menu) {
    this.#code = code;
    this.#lines = lines;
    this.#width = menu.offsetWidth;
    this.#height = menu.offsetHeight;
    this.#overlay = code.closest(OVERLAYS);
    this.#view = uncoveredViewport(code);
    this.#block = visiblePart(preOf(code)) ?? lines;
  }

  /** At the foot of the window, unless it would hide less below or above the block. */
  clearOfBlock() {
    const [foot, ...edges] = [
      Infinity,
      this.#below(this.#block),
      this.#above(this.#block) - BUTTON_OVERHANG,
    ].map((top) => this.#boxAt(0, top));

    // A composer and a modal have buttons of their own at the foot.
    const [box] = (this.#overlay ? edges : [foot, ...edges]).sort(
      (one, other) => this.#harmOf(one) - this.#harmOf(other)
    );

    return { box, isDocked: !this.#overlay && box.top === foot.top };
  }

  /** Outside the block if that is near, else past the ends of the lines, else outside. */
  nearLines() {
    const lines = this.#lines;
    const block = this.#block;
    const gutter = gutterEdgeOf(this.#code);
    const { right } = this.#code.getBoundingClientRect();
    const indented = Math.min(gutter + MAX_INDENT, right - this.#width - 20);

    const above = { left: gutter, top: this.#above(block) };
    const below = { left: gutter, top: this.#below(block) };
    const toTop = lines.top - block.top;
    const toBottom = block.bottom - lines.bottom;
    const level =
      lines.top - Math.max(0, this.#height - lines.bottom + lines.top) / 2;
    const beside = [level, this.#above(lines), this.#below(lines)];

    const places = [
      ...(toTop < NEAR ? [above] : []),
      ...(toBottom < NEAR ? [below] : []),
      ...beside.map((top) => ({ left: Math.max(gutter, indented), top })),
      ...(toTop < toBottom ? [above, below] : [below, above]),
    ];

    for (const { left, top } of places) {
      const end = this.#endOfCodeIn({ top, bottom: top + this.#height });
      const box = this.#boxAt(Math.max(left, end + 2 * MARGIN), top);

      if (box.top === top && box.left > end && !this.#hidesButton(box)) {
        return { box, isDocked: false };
      }
    }

    // Code fills the window, and lines are emptiest at their ends.
    const [box] = [this.#above(lines), this.#below(lines)]
      .map((top) => this.#boxAt(Infinity, top))
      .sort((one, other) => this.#harmOf(one) - this.#harmOf(other));

    return { box, isDocked: false };
  }

  #above({ top }) {
    return top - MARGIN - this.#height;
  }

  #below({ bottom }) {
    return bottom + MARGIN;
  }

  /** The nearest box that can be seen whole. */
  #boxAt(left, top) {
    const view = this.#view;
    const { right } = (
      this.#overlay ?? document.documentElement
    ).getBoundingClientRect();

    return new DOMRect(
      Math.max(0, Math.min(left, right - MARGIN - this.#width)),
      Math.max(view.top, Math.min(top, view.bottom - this.#height)),
      this.#width,
      this.#height
    );
  }

  /** To hide the picked lines is worse than a button, and that worse than other code. */
  #harmOf(box) {
    if (overlaps(box, this.#lines)) {
      return 3;
    }
    if (this.#hidesButton(box)) {
      return 2;
    }
    return this.#blocksIn(box).length > 0 ? 1 : 0;
  }

  #hidesButton(box) {
    return [...preOf(this.#code).querySelectorAll("button")]
      .map((button) => button.getBoundingClientRect())
      .some(
        (button) =>
          overlaps(box, button) &&
          box.left < button.right &&
          button.left < box.right
      );
  }

  #blocksIn(band) {
    return [
      ...(this.#overlay ?? document).querySelectorAll("pre > code"),
    ].filter(
      (code) =>
        overlaps(band, code.getBoundingClientRect()) && visiblePart(code, band)
    );
  }

  /** How far to the right the numbers and code of any block reach, at some height. */
  #endOfCodeIn(band) {
    const ends = this.#blocksIn(band).map((code) =>
      Math.min(
        code.getBoundingClientRect().right,
        Math.max(gutterEdgeOf(code), endOfTextIn(code, band))
      )
    );

    return Math.max(-Infinity, ...ends);
  }
}

/** Looks only into elements at that height, so a far group is not laid out. */
function endOfTextIn(node, band) {
  let ends = [];

  if (isText(node)) {
    const range = new Range();
    range.selectNode(node);

    ends = [...range.getClientRects()]
      .filter((box) => overlaps(box, band))
      .map((box) => box.right);
  } else if (isElement(node) && overlaps(node.getBoundingClientRect(), band)) {
    ends = [...node.childNodes].map((child) => endOfTextIn(child, band));
  }

  return ends.reduce((end, each) => Math.max(end, each), 0);
}
