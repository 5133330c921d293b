import type Owner from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import { i18n } from "discourse-i18n";
import { type Limit, MAX_BLOCKS } from "../lib/blocks/budget.ts";
import { applyPresentation } from "../lib/blocks/build.ts";
import { owed, restoreColours } from "../lib/blocks/colours.ts";
import { decorateBlocks } from "../lib/blocks/decorate.ts";
import { blockAt } from "../lib/blocks/elements.ts";
import { mirrorInFullscreen } from "../lib/blocks/fullscreen.ts";
import { FULLSCREEN_BUTTON, type Session } from "../lib/forum/code-blocks.ts";
import { inQuote } from "../lib/forum/cooked.ts";
import { watchLayout } from "../lib/layout/watcher.ts";
import { lifetimeOf } from "../lib/lifetime.ts";
import type CodeLinesButtons from "./code-lines-buttons.ts";
import type CodeLinesPick from "./code-lines-pick.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

/** Decorates blocks, and looks after them for as long as they are on the page. */
export default class CodeLinesBlocks extends Service {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service declare session: Session;

  #watch: (code: HTMLElement) => void;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#watch = watchLayout((code) => this.buttons.update(code), signal);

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

    // Whether a quote that is decorated on its own is partial shows only once
    // it is in place, which is still before it is painted.
    if (blocks.length > 0 && inQuote(root)) {
      schedule("afterRender", () =>
        blocks.forEach((code) =>
          applyPresentation(code, settings, this.preferences.current)
        )
      );
    }

    void this.#adopt(blocks);
    return blocks;
  }

  async #adopt(blocks: HTMLElement[]): Promise<void> {
    blocks.forEach(this.#watch);

    if (!blocks.some((code) => owed.has(code))) {
      return;
    }

    // Decorators run in either order, and core has to get in line first.
    await Promise.resolve();

    // Core waits for the same file, and reports a failure.
    const hljs = await ensureHighlightJs(this.session.highlightJsPath).catch(
      () => {}
    );

    for (const code of blocks) {
      try {
        if (hljs) {
          restoreColours(code, hljs);
        }
      } catch (error) {
        reportError(error);
      }
      this.#watch(code);
    }
  }

  #onClick({ target }: MouseEvent): void {
    const button =
      target instanceof Element ? target.closest(FULLSCREEN_BUTTON) : null;
    const original = blockAt(button);

    // Core has handled the click, and renders the modal before the next frame.
    if (original) {
      requestAnimationFrame(() => {
        const copy = mirrorInFullscreen(original);

        void this.#adopt(copy ? [copy] : []);
        this.picker.restore();
      });
    }
  }
}

function describeLimit(limit: Limit): string {
  const count = limit === "blocks" ? MAX_BLOCKS : settings.max_lines;

  return i18n(themePrefix(`limit.${limit}`), { limit: count.toLocaleString() });
}
