import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { lifetimeOf, loadHighlighter, say } from "../core";
import { applyPresentation } from "../lib/blocks/build";
import { owed, restoreColours } from "../lib/blocks/colours";
import { decorateBlocks, MAX_BLOCKS } from "../lib/blocks/decorate";
import { blockAt, languageOf } from "../lib/blocks/elements";
import { mirrorInFullscreen } from "../lib/blocks/fullscreen";
import { addWrapButton, updateWrapButton } from "../lib/blocks/wrap-button";
import { ALWAYS_WRAPPED, FULLSCREEN_BUTTON } from "../lib/forum/code-blocks";
import { inQuote } from "../lib/forum/cooked";
import { hasLongLines } from "../lib/layout/measure";
import { holdStill } from "../lib/layout/scrolling";
import { watchLayout } from "../lib/layout/watcher";
import { homeOf } from "../lib/references/homes";

/** Decorates blocks, and looks after them for as long as they are on the page. */
export default class CodeLinesBlocks extends Service {
  @service("code-lines-preferences") preferences;
  @service("code-lines-pick") pick;
  @service session;

  #watch;

  constructor(owner) {
    super(owner);
    const signal = lifetimeOf(this);

    this.#watch = watchLayout((code) => this.#offerButton(code), signal);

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

  async #adopt(blocks) {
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
  #offerButton(code) {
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

  #onClick({ target }) {
    const source = blockAt(target.closest?.(FULLSCREEN_BUTTON));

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

function takesButton(code) {
  return (
    settings.wrap_button &&
    !!homeOf(code) &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    hasLongLines(code)
  );
}

function describeLimit(limit) {
  return say(`limit.${limit}`, {
    limit: (limit === "blocks"
      ? MAX_BLOCKS
      : settings.max_lines
    ).toLocaleString(),
  });
}
