import { allBlocks, blockAt, lineCountOf, preOf } from "../blocks/elements";
import { GROUP_SIZE, groupsOf } from "../blocks/groups";
import { WITH_BUTTONS } from "../forum/code-blocks";
import { holdStill } from "./anchoring";
import { draw, isCut, isTooWide, measure } from "./measure";
import { NearnessObserver } from "./nearness";
import { scrollToFirstMark } from "./scrolling";

/** About a screenful. Skipping so few lines would cost more than it saves. */
const EAGER_LINES = 60;

/**
 * Keeps blocks true to their sizes and scroll offsets, from when they are first
 * drawn until they leave the page.
 */
export class LayoutWatcher {
  /** The elements of each block that are observed. Nothing here keeps one alive. */
  #observed = new WeakMap();
  #heights = new WeakMap();
  #sizes = new ResizeObserver((entries) => this.#onResize(entries));
  #nearness = new NearnessObserver((groups) => this.#onFirstSeen(groups));
  #listeners;

  constructor(listeners, signal) {
    const options = { capture: true, signal };

    this.#listeners = listeners;

    // The stylesheet gives blocks a transition to announce a new background.
    for (const type of ["scroll", "transitionend"]) {
      document.addEventListener(
        type,
        (event) => this.#draw([event.target]),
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

  /** Takes on a post's blocks. Call this once core has given them its buttons. */
  watch(blocks) {
    const eager = [];
    let linesSoFar = 0;

    for (const code of blocks) {
      // A decorator after ours may have taken the block over.
      if (!code.parentElement) {
        this.#listeners.removed(code);
        continue;
      }

      const count = lineCountOf(code);

      linesSoFar += count;

      if (
        count <= GROUP_SIZE &&
        linesSoFar <= EAGER_LINES &&
        code.isConnected
      ) {
        eager.push(code);
      } else {
        this.#watchLazily(code);
      }
    }

    // Core forces a layout for its buttons, in which the lines are skipped. What
    // follows from the estimates is mostly right, and then needs no second pass.
    // A preview has no buttons, and would be laid out twice at each keystroke.
    this.#draw(eager.filter((code) => preOf(code).matches(WITH_BUTTONS)));
    eager.forEach((code) => this.#watchEagerly(code));

    // A resize observer says nothing of a block that goes before its first frame.
    requestAnimationFrame(() => this.#dropRemoved(blocks));
  }

  /** The block is laid out whole, and measured, in its first frame. */
  #watchEagerly(code) {
    this.#observed.set(code, boxesOf(code));
    groupsOf(code).forEach((group) => group.classList.add("lines-near"));
    this.#observeSize(code);
  }

  /** Its groups are laid out near the screen, and it is measured after its first frame. */
  #watchLazily(code) {
    const groups = groupsOf(code);

    this.#observed.set(code, [...boxesOf(code), ...groups]);
    groups.forEach((group) => this.#nearness.observe(group));

    // Such a block may have to scroll to its first mark before it is painted.
    if (code.matches(".lines-marked")) {
      this.#observeSize(code);
    }
  }

  #observeSize(code) {
    if (this.#observed.has(code)) {
      boxesOf(code).forEach((box) => this.#sizes.observe(box));
    }
  }

  #onFirstSeen(groups) {
    this.#dropRemoved(groups);

    // Measuring before the groups change spares the next frame a second layout.
    this.#update(groups);
    this.#blocksAt(groups).forEach((code) => this.#observeSize(code));
  }

  #onResize(entries) {
    const heightChanged = entries.some(
      ({ target, contentRect: { height } }) =>
        height !== (this.#heights.get(target) ?? height)
    );

    for (const { target, contentRect } of entries) {
      this.#heights.set(target, contentRect.height);
    }

    const targets = entries.map((entry) => entry.target);

    if (heightChanged) {
      this.#pauseForFrame();
    }
    this.#dropRemoved(targets);
    this.#update(targets);
  }

  /**
   * A new height can bring a group into sight, and so resize any block in the same
   * frame. Stop observing until the next, or ResizeObserver reports a loop.
   */
  #pauseForFrame() {
    const blocks = allBlocks(document);

    this.#sizes.disconnect();
    requestAnimationFrame(() => {
      this.#dropRemoved(blocks);
      blocks.forEach((code) => this.#observeSize(code));
    });
  }

  /** Getting a block ready to scroll is costly, so it waits for the pointer or the focus. */
  #activate(target) {
    const code = blockAt(target);

    if (code && !preOf(code).matches(".lines-active")) {
      // This lays out further groups, which may be above those in sight.
      holdStill({ resized: [code] }, () =>
        preOf(code).classList.add("lines-active")
      );
      this.#update([code]);
    }
  }

  /** Buttons also depend on how lines wrap, and on the pointer and the focus. */
  #update(targets) {
    this.#draw(targets)
      .filter((code) => code.matches(".lines-wrap, .lines-active > *"))
      .forEach((code) => this.#listeners.changed(code));
  }

  /** Reads every block before it writes to any, and returns those that it drew. */
  #draw(targets) {
    // A block in a closed `details` has no size until that opens.
    const blocks = this.#blocksAt(targets).filter(
      (code) => code.clientWidth > 0
    );
    const layouts = blocks.map(measure);

    blocks.forEach(scrollToFirstMark);
    blocks.forEach((code, index) => {
      const [wasCut, wasTooWide] = [isCut(code), isTooWide(code)];

      draw(code, layouts[index]);

      if (isCut(code) !== wasCut || isTooWide(code) !== wasTooWide) {
        this.#listeners.changed(code);
      }
    });
    return blocks;
  }

  #blocksAt(targets) {
    return [...new Set(targets.map(blockAt))].filter((code) => code !== null);
  }

  /** Takes blocks or parts of them. A block that was taken over has lost its `pre`. */
  #dropRemoved(targets) {
    for (const code of targets.map((target) => target.closest("code"))) {
      if (code && !code.isConnected && this.#observed.has(code)) {
        for (const element of this.#observed.get(code) ?? []) {
          this.#sizes.unobserve(element);
          this.#nearness.unobserve(element);
        }
        this.#observed.delete(code);
        this.#listeners.removed(code);
      }
    }
  }
}

/** The scroller, and the box inside it that is as large as its lines. */
function boxesOf(code) {
  return [code, ...code.children];
}
