import { blockAt } from "../blocks/elements.ts";
import { misjudgedGroups } from "./group-widths.ts";
import { draw, type Layout, measure } from "./measure.ts";
import { scrollToLine, topOf } from "./scrolling.ts";

export interface LayoutListener {
  measured(code: HTMLElement, layout: Layout): void;
  removed(code: HTMLElement): void;
}

/**
 * Keeps each block's shadows and tab stop true to its size and scroll offset.
 * A block is measured when it is first laid out, which for one in a closed
 * `details` is when that opens, and is let go once it has left the page.
 */
export class LayoutWatcher {
  #listener: LayoutListener;
  #targets = new Map<HTMLElement, Element[]>();
  #seen = new WeakSet<Element>();

  #observer = new ResizeObserver((entries) => {
    const blocks = shown(new Set(entries.map(({ target }) => blockAt(target))));

    this.#dropRemoved();
    this.#judgeGroups(blocks);
    this.#update(blocks);
  });

  constructor(listener: LayoutListener, signal: AbortSignal) {
    this.#listener = listener;

    // The stylesheet gives blocks a transition to announce a new background.
    for (const type of ["scroll", "transitionend"]) {
      document.addEventListener(
        type,
        ({ target }) => this.#update(shown([blockAt(target)])),
        { capture: true, passive: true, signal }
      );
    }
    signal.addEventListener("abort", () => this.#observer.disconnect());
  }

  /** Call it again after highlighting, which replaces what is inside `code`. */
  watch(code: HTMLElement): void {
    const targets = [code, ...code.children];

    this.#unobserve(code);
    this.#targets.set(code, targets);
    targets.forEach((target) => this.#observer.observe(target));
  }

  #judgeGroups(blocks: HTMLElement[]): void {
    blocks.map(misjudgedGroups).forEach((groups, index) => {
      groups.forEach((group) => group.classList.toggle("lines-overlong"));

      // That may resize the block, which browsers report as an error if it
      // happens in an observer's callback while the block is being observed.
      if (groups.length) {
        this.#unobserve(blocks[index]);
        requestAnimationFrame(() => this.watch(blocks[index]));
      }
    });
  }

  #update(blocks: HTMLElement[]): void {
    const layouts = blocks.map(measure);

    blocks.forEach((code) => this.#showFirstMark(code));
    blocks.forEach((code, index) => {
      draw(code, layouts[index]);
      this.#listener.measured(code, layouts[index]);
    });
  }

  #showFirstMark(code: HTMLElement): void {
    if (this.#seen.has(code) || !code.classList.contains("lines-marked")) {
      return;
    }
    this.#seen.add(code);

    const line = code.querySelector("[data-sign]");
    if (
      line &&
      !code.querySelector(".lines-picked") &&
      line.getBoundingClientRect().bottom > topOf(code) + code.clientHeight
    ) {
      scrollToLine(code, line);
    }
  }

  #dropRemoved(): void {
    for (const code of this.#targets.keys()) {
      if (!code.isConnected) {
        this.#unobserve(code);
        this.#targets.delete(code);
        this.#listener.removed(code);
      }
    }
  }

  #unobserve(code: HTMLElement): void {
    this.#targets
      .get(code)
      ?.forEach((target) => this.#observer.unobserve(target));
  }
}

function shown(blocks: Iterable<HTMLElement | null>): HTMLElement[] {
  return [...blocks].filter((code): code is HTMLElement => !!code?.clientWidth);
}
