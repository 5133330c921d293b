import { allBlocks, blockAt } from "../blocks/elements.ts";
import { groupsOf } from "../blocks/groups.ts";
import { holdBlocksStill } from "./holding.ts";
import { draw, measure } from "./measure.ts";
import { changesNearness, NEAR_MARGINS, switchNearness } from "./nearness.ts";
import { scrollToLine, topOf } from "./scrolling.ts";

/** `reached` tells whether the pointer or the focus has ever been on the block. */
type Listener = (code: HTMLElement, reached: boolean) => void;

/**
 * Keeps each block true to its size and scroll offset. A block is measured once
 * it has been painted, or its closed `details` opens, and is let go once it has
 * left the page.
 */
export class LayoutWatcher {
  #onMeasured: Listener;
  #targets = new Map<HTMLElement, Element[]>();
  #reached = new WeakSet<Element>();
  #seen = new WeakSet<Element>();

  #sizes = new ResizeObserver((entries) => {
    this.#dropRemoved();
    this.#update(blocksOf(entries));
  });

  #nearness = new IntersectionObserver((entries) => {
    const latest = new Map(entries.map((entry) => [entry.target, entry]));
    const changed = [...latest.values()].filter(changesNearness);
    const moving = blocksOf(changed);

    holdBlocksStill(
      allBlocks().filter((code) => moving.has(code)),
      () => switchNearness(changed.map(({ target }) => target as HTMLElement))
    );

    blocksOf(entries).forEach((code) => code && this.#observeSize(code));
    this.#dropRemoved();
  }, NEAR_MARGINS);

  constructor(onMeasured: Listener, signal: AbortSignal) {
    this.#onMeasured = onMeasured;

    // The stylesheet gives blocks a transition to announce a new background.
    for (const type of ["scroll", "transitionend"]) {
      document.addEventListener(
        type,
        ({ target }) => this.#update([blockAt(target)]),
        { capture: true, passive: true, signal }
      );
    }

    for (const type of ["pointerover", "focusin"]) {
      document.addEventListener(
        type,
        ({ target }) => this.#reach(blockAt(target)),
        { passive: true, signal }
      );
    }

    signal.addEventListener("abort", () => {
      this.#sizes.disconnect();
      this.#nearness.disconnect();
    });
  }

  /** Call it again after highlighting, which replaces what is inside `code`. */
  watch(code: HTMLElement): void {
    const groups = groupsOf(code);

    this.#unobserve(code);
    this.#targets.set(code, [code, ...code.children, ...groups]);
    groups.forEach((group) => this.#nearness.observe(group));

    // Such a block may have to scroll to its first mark before it is painted.
    if (code.classList.contains("lines-marked")) {
      this.#observeSize(code);
    }
  }

  #reach(code: HTMLElement | null): void {
    if (code && !this.#reached.has(code)) {
      this.#reached.add(code);
      this.#update([code]);
    }
  }

  #observeSize(code: HTMLElement): void {
    this.#targets
      .get(code)
      ?.slice(0, 2)
      .forEach((target) => this.#sizes.observe(target));
  }

  #update(candidates: Iterable<HTMLElement | null>): void {
    const blocks = [...candidates].filter(
      (code): code is HTMLElement => !!code?.clientWidth
    );
    const layouts = blocks.map(measure);

    blocks.forEach((code) => {
      this.#showFirstMark(code);
      this.#onMeasured(code, this.#reached.has(code));
    });
    blocks.forEach((code, index) =>
      draw(code, layouts[index], this.#reached.has(code))
    );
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
      }
    }
  }

  #unobserve(code: HTMLElement): void {
    this.#targets.get(code)?.forEach((target) => {
      this.#sizes.unobserve(target);
      this.#nearness.unobserve(target);
    });
  }
}

function blocksOf(entries: { target: Element }[]): Set<HTMLElement | null> {
  return new Set(entries.map(({ target }) => blockAt(target)));
}
