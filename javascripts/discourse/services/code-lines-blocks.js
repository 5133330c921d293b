import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";

import { i18n } from "discourse-i18n";
import { applyPresentation } from "../lib/blocks/build";
import { decorateBlocks } from "../lib/blocks/decorate";
import { allBlocks, blockAt } from "../lib/blocks/elements";
import { mirrorInFullscreen, whenInFullscreen } from "../lib/blocks/fullscreen";
import { MAX_BLOCKS } from "../lib/blocks/limits";
import { stopWatching, watchForRewrites } from "../lib/blocks/rewrites";
import { FULLSCREEN_BUTTON } from "../lib/forum/code-blocks";
import { inQuote } from "../lib/forum/cooked";
import { LayoutWatcher } from "../lib/layout/watcher";
import { lifetimeOf } from "../lib/lifetime";

/** Decorates blocks, and looks after them for as long as they are on the page. */
export default class CodeLinesBlocks extends Service {
  @service("code-lines-buttons") buttons;
  @service("code-lines-pick") picker;
  @service("code-lines-preferences") preferences;
  @service modal;

  #watcher;
  #removalListeners = new WeakMap();

  constructor(owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#watcher = new LayoutWatcher(
      {
        changed: (code) => this.buttons.update(code),
        removed: (code) => this.#onRemoved(code),
      },
      signal
    );

    document.addEventListener("click", (event) => this.#onClick(event), {
      signal,
    });
  }

  decorate(root) {
    const blocks = decorateBlocks(root, {
      settings,
      preferences: this.preferences.current,
      describeLimit,
      onError: reportError,
    });

    if (blocks.length > 0) {
      const isQuote = inQuote(root);

      // Not at once: a component that answers each change with one would never end.
      watchForRewrites(root, blocks, () =>
        requestAnimationFrame(() => this.decorate(root))
      );

      schedule("afterRender", () => {
        // Whether a quote that is decorated on its own is partial shows only once
        // it is in place, which is still before it is painted.
        if (isQuote) {
          allBlocks(root).forEach((code) =>
            applyPresentation(code, settings, this.preferences.current)
          );
        }

        // Core's buttons may be later in this queue.
        schedule("afterRender", () => this.#watcher.watch(blocks));
      });
    }

    return blocks;
  }

  /** Calls back once a block that was decorated here has left the page. */
  whenRemoved(code, listener) {
    this.#removalListeners.set(code, listener);
  }

  #onRemoved(code) {
    stopWatching(code);
    this.buttons.forget(code);
    this.#removalListeners.get(code)?.();
  }

  #onClick({ target }) {
    const button =
      target instanceof Element ? target.closest(FULLSCREEN_BUTTON) : null;
    const block = blockAt(button);

    if (block) {
      whenInFullscreen(block, this.modal.containerElement, () => {
        const copy = mirrorInFullscreen(block);

        if (copy) {
          this.#watcher.watch([copy]);
        }
        this.picker.restore();
      });
    }
  }
}

function describeLimit(limit) {
  const count = limit === "blocks" ? MAX_BLOCKS : settings.max_lines;

  return i18n(themePrefix(`limit.${limit}`), { limit: count.toLocaleString() });
}
