import { blockAt, preOf } from "../blocks/elements.ts";
import { groupsOf } from "../blocks/groups.ts";
import { buttonsAlwaysShow } from "../forum/code-blocks.ts";
import { measure } from "./measure.ts";
import { observeNearness } from "./nearness.ts";
import { scrollToLine, topOf } from "./scrolling.ts";

type Targets = (EventTarget | null)[];

const REACHED = ".lines-reached > *";

/**
 * Keeps blocks true to their sizes and scroll offsets. A block is measured once
 * it has been painted, or its closed `details` opens, and is let go once it has
 * left the page. Getting it ready to scroll is costly, so that waits for
 * `lines-reached`: the pointer or the focus has been on it. `onButtonsShown` is called
 * as a block is measured, once its buttons can show.
 *
 * Gives the function that takes a block on. Call it again after highlighting,
 * which replaces what is inside `code`.
 */
export function watchLayout(
  onButtonsShown: (code: HTMLElement) => void,
  signal: AbortSignal
): (code: HTMLElement) => void {
  const parts = new Map<HTMLElement, Element[]>();
  const seen = new WeakSet<Element>();
  const heights = new WeakMap<Element, number>();

  const sizes = new ResizeObserver((entries) => {
    const resized = entries.filter((entry) => {
      const { height } = entry.contentRect;
      const before = heights.get(entry.target) ?? height;

      heights.set(entry.target, height);
      return before !== height;
    });

    // A new height can bring a group into sight, and so resize any block. In one
    // frame that is an error for an observer, so it looks away until the next.
    if (resized.length > 0) {
      sizes.disconnect();
      requestAnimationFrame(() =>
        parts.forEach((_, code) => observeSize(code))
      );
    }

    dropRemoved();
    update(entries.map((entry) => entry.target));
  });

  // Measuring before groups change spares the next frame a second layout.
  const nearness = observeNearness((groups) => {
    update(groups.filter((group) => !seen.has(blockAt(group)!)));
    blocksOf(groups).forEach(observeSize);
    dropRemoved();
  });

  /** Observing anew has the block measured in the next frame, resized or not. */
  function observeSize(code: HTMLElement): void {
    parts
      .get(code)
      ?.slice(0, 2)
      .forEach((part) => {
        sizes.unobserve(part);
        sizes.observe(part);
      });
  }

  function update(targets: Targets): void {
    const blocks = blocksOf(targets).filter((code) => code.clientWidth);
    const draws = blocks.map(measure);

    for (const code of blocks) {
      if (!seen.has(code)) {
        seen.add(code);
        showFirstMark(code);
      }
      if (code.matches(REACHED) || buttonsAlwaysShow()) {
        onButtonsShown(code);
      }
    }
    draws.forEach((draw) => draw());
  }

  function unobserve(code: HTMLElement): void {
    parts.get(code)?.forEach((part) => {
      sizes.unobserve(part);
      nearness.unobserve(part);
    });
    parts.delete(code);
  }

  function dropRemoved(): void {
    parts.forEach((_, code) => code.isConnected || unobserve(code));
  }

  // The stylesheet gives blocks a transition to announce a new background.
  for (const type of ["scroll", "transitionend"]) {
    document.addEventListener(type, (event) => update([event.target]), {
      capture: true,
      signal,
    });
  }

  for (const type of ["pointerover", "focusin"]) {
    document.addEventListener(
      type,
      (event) => {
        const code = blockAt(event.target);

        if (code && !code.matches(REACHED)) {
          preOf(code).classList.add("lines-reached");
          update([code]);
        }
      },
      { capture: true, signal }
    );
  }

  return (code) => {
    const groups = groupsOf(code);

    unobserve(code);
    parts.set(code, [code, ...code.children, ...groups]);
    groups.forEach((group) => nearness.observe(group));

    // Such a block may have to scroll to its first mark before it is painted.
    if (code.matches(".lines-marked")) {
      observeSize(code);
    }
  };
}

function blocksOf(targets: Targets): HTMLElement[] {
  return [...new Set(targets.map(blockAt))].filter((code) => !!code);
}

function showFirstMark(code: HTMLElement): void {
  const line =
    code.matches(".lines-marked") && code.querySelector("[data-sign]");

  if (
    line &&
    !code.querySelector(".lines-picked") &&
    line.getBoundingClientRect().bottom > topOf(code) + code.clientHeight
  ) {
    scrollToLine(code, line);
  }
}
