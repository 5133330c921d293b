import { tracked } from "@glimmer/tracking";
import type Owner from "@ember/owner";
import Service from "@ember/service";
import { lifetimeOf } from "../core.ts";
import { applyPresentation } from "../lib/blocks/build.ts";
import { allBlocks } from "../lib/blocks/elements.ts";
import {
  parsePreferences,
  type Preferences,
} from "../lib/blocks/presentation.ts";
import { updateWrapButton } from "../lib/blocks/wrap-button.ts";
import { holdBlocksStill } from "../lib/layout/scrolling.ts";

const STORAGE_KEY = "code-lines-preferences";

function load(): Preferences {
  return parsePreferences(() => localStorage.getItem(STORAGE_KEY));
}

/** The reader's choices, which apply to every block in every tab at once. */
export default class CodeLinesPreferences extends Service {
  @tracked current: Preferences = load();

  constructor(owner: Owner) {
    super(owner);

    // Clearing the whole storage gives no key.
    addEventListener(
      "storage",
      (event) =>
        (event.key ?? STORAGE_KEY) === STORAGE_KEY && this.#apply(load()),
      { signal: lifetimeOf(this) }
    );
  }

  change(choices: Preferences): void {
    this.#apply({ ...this.current, ...choices });

    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this.current));
    } catch {
      // Storage is blocked or full: the choice lasts until the page is closed.
    }
  }

  #apply(preferences: Preferences): void {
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
