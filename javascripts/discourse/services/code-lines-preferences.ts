import { tracked } from "@glimmer/tracking";
import type Owner from "@ember/owner";
import Service from "@ember/service";
import { applyPresentation } from "../lib/blocks/classes.ts";
import { allBlocks } from "../lib/blocks/elements.ts";
import {
  loadPreferences,
  type Preferences,
  savePreferences,
  STORAGE_KEY,
} from "../lib/blocks/preferences.ts";
import { updateWrapButton } from "../lib/blocks/wrap-button.ts";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import { holdBlocksStill } from "../lib/layout/holding.ts";

/** The reader's choices, which apply to every block in every tab at once. */
export default class CodeLinesPreferences extends Service {
  @tracked current: Preferences = loadPreferences();

  constructor(owner: Owner) {
    super(owner);

    // Clearing the whole storage gives no key.
    addEventListener(
      "storage",
      ({ key }) =>
        (key ?? STORAGE_KEY) === STORAGE_KEY && this.#apply(loadPreferences()),
      { signal: lifetimeOf(this) }
    );
  }

  change(choices: Preferences): void {
    this.#apply({ ...this.current, ...choices });
    savePreferences(this.current);
  }

  #apply(preferences: Preferences): void {
    this.current = preferences;

    const blocks = allBlocks();

    holdBlocksStill(blocks, () =>
      blocks.forEach((code) => {
        applyPresentation(code, settings, preferences);
        updateWrapButton(code);
      })
    );
  }
}
