import type Owner from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { type Limit, MAX_BLOCKS } from "../lib/blocks/budget.ts";
import { applyPresentation } from "../lib/blocks/build.ts";
import { decorateBlocks } from "../lib/blocks/decorate.ts";
import { blockAt } from "../lib/blocks/elements.ts";
import { mirrorInFullscreen } from "../lib/blocks/fullscreen.ts";
import { FULLSCREEN_BUTTON } from "../lib/forum/code-blocks.ts";
import { inQuote } from "../lib/forum/cooked.ts";
import { LayoutWatcher } from "../lib/layout/watcher.ts";
import { lifetimeOf } from "../lib/lifetime.ts";
import type CodeLinesButtons from "./code-lines-buttons.ts";
import type CodeLinesPick from "./code-lines-pick.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

/** Decorates blocks, and looks after them for as long as they are on the page. */
export default class CodeLinesBlocks extends Service {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;

  #watcher: LayoutWatcher;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#watcher = new LayoutWatcher(
      (code) => this.buttons.update(code),
      signal
    );

    document.addEventListener("click", (event) => this.#onClick(event), {
      signal,
    });
  }

  decorate(root: Element): HTMLElement[] {
    const blocks = decorateBlocks(root, {
      settings,
      preferences: this.preferences.current,
      describeLimit,
      onError: reportError,
    });

    if (blocks.length > 0) {
      const isQuote = inQuote(root);

      schedule("afterRender", () => {
        // Whether a quote that is decorated on its own is partial shows only once
        // it is in place, which is still before it is painted.
        if (isQuote) {
          blocks.forEach((code) =>
            applyPresentation(code, settings, this.preferences.current)
          );
        }

        this.#watcher.watch(blocks);
      });
    }

    return blocks;
  }

  #onClick({ target }: MouseEvent): void {
    const button =
      target instanceof Element ? target.closest(FULLSCREEN_BUTTON) : null;
    const original = blockAt(button);

    // Core has handled the click, and renders the modal before the next frame.
    if (original) {
      requestAnimationFrame(() => {
        const copy = mirrorInFullscreen(original);

        if (copy) {
          this.#watcher.watch([copy]);
        }
        this.picker.restore();
      });
    }
  }
}

function describeLimit(limit: Limit): string {
  const count = limit === "blocks" ? MAX_BLOCKS : settings.max_lines;

  return i18n(themePrefix(`limit.${limit}`), { limit: count.toLocaleString() });
}
