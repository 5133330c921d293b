import { blockAt, lineCountOf, preOf } from "../blocks/elements.ts";
import { GROUP_SIZE, groupsOf } from "../blocks/groups.ts";
import { draw, measure } from "./measure.ts";
import { NearnessObserver } from "./nearness.ts";
import { scrollToFirstMark } from "./scrolling.ts";

/** About a screenful. Skipping so few lines would cost more than it saves. */
const EAGER_LINES = 60;

/**
 * Keeps blocks true to their sizes and scroll offsets, from when they are first
 * drawn until they leave the page.
 */
export class LayoutWatcher {
  /** Each block, with the elements of it that are observed. */
  #blocks = new Map<HTMLElement, Element[]>();
  #heights = new WeakMap<Element, number>();
  #sizes = new ResizeObserver((entries) => this.#onResize(entries));
  #nearness = new NearnessObserver((groups) => this.#onFirstSeen(groups));
  #onChange: (code: HTMLElement) => void;

  /** `onChange` hears of a block that may need other buttons now. */
  constructor(onChange: (code: HTMLElement) => void, signal: AbortSignal) {
    const options = { capture: true, signal };

    this.#onChange = onChange;

    // The stylesheet gives blocks a transition to announce a new background.
    for (const type of ["scroll", "transitionend"]) {
      document.addEventListener(
        type,
        (event) => this.#update([event.target]),
        options
      );
    }

    for (const type of ["pointerover", "focusin"]) {
      document.addEventListener(
        type,
        (event) => this.#activate(event.target),
        options
      );
    }
  }

  /**
   * Takes on a post's blocks. Call this after render: core forces a layout
   * then, which skips their lines.
   */
  watch(blocks: HTMLElement[]): void {
    let linesSoFar = 0;

    for (const code of blocks) {
      const count = lineCountOf(code);

      linesSoFar += count;

      if (
        count <= GROUP_SIZE &&
        linesSoFar <= EAGER_LINES &&
        code.isConnected
      ) {
        this.#watchEagerly(code);
      } else {
        this.#watchLazily(code);
      }
    }
  }

  /** The block is laid out whole and measured in its first frame, and needs no second. */
  #watchEagerly(code: HTMLElement): void {
    this.#blocks.set(code, boxesOf(code));
    groupsOf(code).forEach((group) => group.classList.add("lines-near"));
    preOf(code).classList.add("lines-laid-out");
    this.#observeSize(code);
  }

  /** Its groups are laid out near the screen, and it is measured after its first frame. */
  #watchLazily(code: HTMLElement): void {
    const groups = groupsOf(code);

    this.#blocks.set(code, [...boxesOf(code), ...groups]);
    groups.forEach((group) => this.#nearness.observe(group));

    // Such a block may have to scroll to its first mark before it is painted.
    if (code.matches(".lines-marked")) {
      this.#observeSize(code);
    }
  }

  #observeSize(code: HTMLElement): void {
    boxesOf(code).forEach((box) => this.#sizes.observe(box));
  }

  #onFirstSeen(groups: Element[]): void {
    this.#dropRemoved();

    // Measuring before the groups change spares the next frame a second layout.
    this.#update(groups);
    this.#blocksAt(groups).forEach((code) => this.#observeSize(code));
  }

  #onResize(entries: ResizeObserverEntry[]): void {
    const heightChanged = entries.some(
      ({ target, contentRect: { height } }) =>
        height !== (this.#heights.get(target) ?? height)
    );

    for (const { target, contentRect } of entries) {
      this.#heights.set(target, contentRect.height);
    }

    // A new height can bring a group into sight, and so resize any block. In one
    // frame that is an error for an observer, so it looks away until the next.
    if (heightChanged) {
      this.#sizes.disconnect();
      requestAnimationFrame(() =>
        this.#blocks.forEach((_, code) => this.#observeSize(code))
      );
    }

    this.#dropRemoved();
    this.#update(entries.map((entry) => entry.target));
  }

  /** Getting a block ready to scroll is costly, so it waits for the pointer or the focus. */
  #activate(target: EventTarget | null): void {
    const code = blockAt(target);

    if (code && !preOf(code).matches(".lines-active")) {
      preOf(code).classList.add("lines-active");
      this.#update([code]);
    }
  }

  /** Reads every block before it writes to any, so that all cost one layout. */
  #update(targets: (EventTarget | null)[]): void {
    // A block in a closed `details` has no size until that opens.
    const blocks = this.#blocksAt(targets).filter(
      (code) => code.clientWidth > 0
    );
    const layouts = blocks.map(measure);

    blocks.forEach(scrollToFirstMark);

    for (const [index, code] of blocks.entries()) {
      // A block that scrolled until now is still a tab stop.
      const needsButtons =
        layouts[index].scrolls ||
        code.matches("[tabindex], .lines-wrap, .lines-active > *");

      draw(code, layouts[index]);

      if (needsButtons) {
        this.#onChange(code);
      }
    }
  }

  #blocksAt(targets: (EventTarget | null)[]): HTMLElement[] {
    return [...new Set(targets.map(blockAt))].filter((code) => code !== null);
  }

  #dropRemoved(): void {
    for (const [code, observed] of this.#blocks) {
      if (!code.isConnected) {
        this.#blocks.delete(code);

        for (const element of observed) {
          this.#sizes.unobserve(element);
          this.#nearness.unobserve(element);
        }
      }
    }
  }
}

/** The scroller, and the box inside it that is as large as its lines. */
function boxesOf(code: Element): Element[] {
  return [code, ...code.children];
}
