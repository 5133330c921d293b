import { tracked } from "@glimmer/tracking";

import Service from "@ember/service";
import { lifetimeOf } from "../core";
import { applyPresentation } from "../lib/blocks/build";
import { allBlocks } from "../lib/blocks/elements";
import { parsePreferences } from "../lib/blocks/presentation";
import { updateWrapButton } from "../lib/blocks/wrap-button";
import { holdBlocksStill } from "../lib/layout/scrolling";

const STORAGE_KEY = "code-lines-preferences";

function load() {
  return parsePreferences(() => localStorage.getItem(STORAGE_KEY));
}

/** The reader's choices, which apply to every block in every tab at once. */
export default class CodeLinesPreferences extends Service {
  @tracked current = load();

  constructor(owner) {
    super(owner);

    // Clearing the whole storage gives no key.
    addEventListener(
      "storage",
      (event) =>
        (event.key ?? STORAGE_KEY) === STORAGE_KEY && this.#apply(load()),
      { signal: lifetimeOf(this) }
    );
  }

  change(choices) {
    this.#apply({ ...this.current, ...choices });

    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this.current));
    } catch {
      // Storage is blocked or full: the choice lasts until the page is closed.
    }
  }

  #apply(preferences) {
    this.current = preferences;

    const blocks = allBlocks(document);

    holdBlocksStill(blocks, () =>
      blocks.forEach((code) => {
        applyPresentation(code, settings, preferences);
        updateWrapButton(code);
      })
    );
  }
}
