import { CONCEALED } from "../forum/page.ts";
import { type Band, visiblePart } from "../layout/viewport.ts";
import type { LineRange } from "../line-range.ts";
import { indexesOf, type LinePick } from "./pick.ts";

/** A button of the menu. Its class is `lines-menu__` and its name. */
export interface Action {
  name: string;
  icon: string;
  /** A key of the locale. */
  label: string;
  run(): void;
}

/** A kind of block whose lines can be picked. Lines go by their indexes. */
export interface Surface {
  /** Selects the `code` of each such block. */
  blocks: string;
  count(code: HTMLElement): number;
  /** The first number shown. */
  first(code: HTMLElement): number;
  /** The line at a height in the viewport, or the nearest one. */
  indexAt(code: HTMLElement, y: number): number;
  boxOf(code: HTMLElement, index: number): Band;
  /** Makes the box of a far line exact, ahead of scrolling to it. */
  approach?(code: HTMLElement, index: number): void;
  /** The `code` that has taken the place of the picked one, with the same lines. */
  redrawn?(): HTMLElement | undefined;
  /** Shows a pick. Without a range, shows none. */
  paint(code: HTMLElement, range?: LineRange): void;
  /**
   * An author's buttons, in place of the reader's. An author's pick leaves the
   * address, the selection and the clipboard alone.
   */
  actions?(pick: LinePick): Action[];
}

export function isAuthors(surface: Surface): boolean {
  return surface.actions !== undefined;
}

/** The blocks under `root` whose numbers can be seen. */
export function pickableBlocks(
  root: ParentNode,
  surface: Surface
): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(surface.blocks)].filter(
    (code) => !code.closest(CONCEALED)
  );
}

/** Where picked lines are, whether or not they can be seen. */
export function bandOf(pick: LinePick, surface: Surface): Band {
  const { from, to } = indexesOf(pick);

  return {
    top: surface.boxOf(pick.code, from).top,
    bottom: surface.boxOf(pick.code, to).bottom,
  };
}

/** As much of a pick as can be seen, if any can. */
export function visibleBandOf(
  pick: LinePick | undefined,
  surface: Surface
): Band | undefined {
  // Measuring a line that is far out of sight would lay its group out.
  return pick && visiblePart(pick.code)
    ? visiblePart(pick.code, bandOf(pick, surface))
    : undefined;
}

/** Where a block's numbers end, from the left of the viewport. */
export function gutterEdgeOf(code: Element): number {
  return (
    code.getBoundingClientRect().left +
    code.clientLeft +
    (parseFloat(getComputedStyle(code).scrollPaddingLeft) || 0)
  );
}
