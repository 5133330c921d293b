import { tracked } from "@glimmer/tracking";

import Service, { service } from "@ember/service";
import { applyPresentation } from "../lib/blocks/build";
import { allBlocks } from "../lib/blocks/elements";
import { holdStill } from "../lib/layout/anchoring";
import { lifetimeOf } from "../lib/lifetime";
import { parsePreferences } from "../lib/preferences/stored";

const STORAGE_KEY = "code-lines-preferences";

function load() {
  return parsePreferences(() => localStorage.getItem(STORAGE_KEY));
}

/** The reader's choices, which apply to every block in every tab at once. */
export default class CodeLinesPreferences extends Service {
  @service("code-lines-buttons") buttons;

  @tracked current = load();

  constructor(owner) {
    super(owner);

    addEventListener("storage", (event) => this.#onStorage(event), {
      signal: lifetimeOf(this),
    });
  }

  change(choices) {
    this.#apply({ ...this.current, ...choices });

    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this.current));
    } catch {
      // Storage is blocked or full: the choice lasts until the page is closed.
    }
  }

  #onStorage({ key }) {
    // Clearing the whole storage gives no key.
    if (key === STORAGE_KEY || key === null) {
      this.#apply(load());
    }
  }

  #apply(preferences) {
    this.current = preferences;

    const blocks = allBlocks(document);

    holdStill({ resized: blocks }, () =>
      blocks.forEach((code) => applyPresentation(code, settings, preferences))
    );
    blocks.forEach((code) => this.buttons.update(code));
  }
}
