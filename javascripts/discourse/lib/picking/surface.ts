import { firstNumberOf, lineCountOf, linesOf } from "../blocks/elements.ts";
import type { LineRange } from "../fences/options.ts";
import { layOutAround, lineAt } from "../layout/scrolling.ts";
import type { Band } from "../layout/sight.ts";
import { indexesOf, type LinePick } from "./pick.ts";

/** A button of the menu. Its class is `lines-menu__` and its name. */
export interface Action {
  name: string;
  icon: string;
  /** A key of the locale. */
  label: string;
  run(): unknown;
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
  /** Shows a pick. Without a range, shows none. */
  paint(code: HTMLElement, range?: LineRange): void;
  /**
   * An author's buttons, in place of the reader's. An author's pick leaves the
   * address, the selection and the clipboard alone.
   */
  actions?(pick: LinePick): Action[];
}

/** What the pointer, the keys and the floating menu work: the pick service. */
export interface Picker {
  readonly current: LinePick | undefined;
  readonly surface: Surface;
  readonly host: HTMLElement;
  /** Gives nothing for a block whose lines cannot be picked. */
  surfaceOf(code: Element): Surface | undefined;
  /** Marks lines while the pointer is still down. */
  preview(pick: LinePick | undefined): void;
  choose(pick: LinePick): void;
  goTo(pick: LinePick): void;
  begin(code: HTMLElement): void;
  report(outcome: string): void;
  clear(): void;
  restore(): void;
}

/** Decorated blocks. */
export const SPANS: Surface = {
  blocks: "pre.lines-pickable.lines-number > code",
  count: lineCountOf,
  first: firstNumberOf,
  indexAt: (code, y) => (linesOf(code) as Element[]).indexOf(lineAt(code, y)),
  boxOf: (code, index) => linesOf(code)[index].getBoundingClientRect(),
  approach: (code, index) => layOutAround(code, linesOf(code)[index]),

  paint(code, range) {
    linesOf(code).forEach((line, index) =>
      line.classList.toggle(
        "lines-picked",
        !!range && index >= range.from && index <= range.to
      )
    );
  },
};

/** Where the picked lines are, whether or not they can be seen. */
export function bandOf(picker: Picker): Band {
  const { current, surface } = picker;
  const { from, to } = indexesOf(current!);

  return {
    top: surface.boxOf(current!.code, from).top,
    bottom: surface.boxOf(current!.code, to).bottom,
  };
}

/** Where a block's numbers end, from the left of the viewport. */
export function gutterEdgeOf(code: Element): number {
  return (
    code.getBoundingClientRect().left +
    code.clientLeft +
    (parseFloat(getComputedStyle(code).scrollPaddingLeft) || 0)
  );
}
