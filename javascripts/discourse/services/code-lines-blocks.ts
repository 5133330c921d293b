import type Owner from "@ember/owner";
import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { lifetimeOf, loadHighlighter, say } from "../core.ts";
import { applyPresentation } from "../lib/blocks/build.ts";
import { owed, restoreColours } from "../lib/blocks/colours.ts";
import {
  decorateBlocks,
  type Limit,
  MAX_BLOCKS,
} from "../lib/blocks/decorate.ts";
import { blockAt, languageOf } from "../lib/blocks/elements.ts";
import { mirrorInFullscreen } from "../lib/blocks/fullscreen.ts";
import { addWrapButton, updateWrapButton } from "../lib/blocks/wrap-button.ts";
import { ALWAYS_WRAPPED, FULLSCREEN_BUTTON } from "../lib/forum/code-blocks.ts";
import { inQuote } from "../lib/forum/cooked.ts";
import { hasLongLines } from "../lib/layout/measure.ts";
import { holdStill } from "../lib/layout/scrolling.ts";
import { watchLayout } from "../lib/layout/watcher.ts";
import { homeOf } from "../lib/references/homes.ts";
import type CodeLinesPick from "./code-lines-pick.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

/** Decorates blocks, and looks after them for as long as they are on the page. */
export default class CodeLinesBlocks extends Service {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;
  @service("code-lines-pick") declare pick: CodeLinesPick;
  @service declare session: { highlightJsPath: string };

  #watch: (code: HTMLElement) => void;

  constructor(owner: Owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#watch = watchLayout((code) => this.#offerButton(code), signal);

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
    if (blocks[0] && inQuote(root)) {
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

    const hljs = await loadHighlighter(this.session);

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

  /** A block gets its button when that would first show, and then keeps it. */
  #offerButton(code: HTMLElement): void {
    if (!updateWrapButton(code) && takesButton(code)) {
      addWrapButton(code, say("wrap_button"), () =>
        holdStill(code, "top", () =>
          this.preferences.change({
            overflow: code.matches(".lines-wrap") ? "scroll" : "wrap",
          })
        )
      );
    }
  }

  #onClick({ target }: MouseEvent): void {
    const source = blockAt((target as Element).closest?.(FULLSCREEN_BUTTON));

    // Core has handled the click, and renders the modal before the next frame.
    if (source) {
      requestAnimationFrame(() => {
        const code = mirrorInFullscreen(source);
        void this.#adopt(code ? [code] : []);
        this.pick.restore();
      });
    }
  }
}

function takesButton(code: HTMLElement): boolean {
  return (
    settings.wrap_button &&
    !!homeOf(code) &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    hasLongLines(code)
  );
}

function describeLimit(limit: Limit): string {
  return say(`limit.${limit}`, {
    limit: (limit === "blocks"
      ? MAX_BLOCKS
      : settings.max_lines
    ).toLocaleString(),
  });
}
