import { tracked } from "@glimmer/tracking";
import type Owner from "@ember/owner";
import Service, { service } from "@ember/service";
import { applyPresentation } from "../lib/blocks/build.ts";
import { allBlocks } from "../lib/blocks/elements.ts";
import { holdStill } from "../lib/layout/anchoring.ts";
import { lifetimeOf } from "../lib/lifetime.ts";
import {
  parsePreferences,
  type Preferences,
} from "../lib/preferences/stored.ts";
import type CodeLinesButtons from "./code-lines-buttons.ts";

const STORAGE_KEY = "code-lines-preferences";

function load(): Preferences {
  return parsePreferences(() => localStorage.getItem(STORAGE_KEY));
}

/** The reader's choices, which apply to every block in every tab at once. */
export default class CodeLinesPreferences extends Service {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;

  @tracked current: Preferences = load();

  constructor(owner: Owner) {
    super(owner);

    addEventListener("storage", (event) => this.#onStorage(event), {
      signal: lifetimeOf(this),
    });
  }

  change(choices: Preferences): void {
    this.#apply({ ...this.current, ...choices });

    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(this.current));
    } catch {
      // Storage is blocked or full: the choice lasts until the page is closed.
    }
  }

  #onStorage({ key }: StorageEvent): void {
    // Clearing the whole storage gives no key.
    if (key === STORAGE_KEY || key === null) {
      this.#apply(load());
    }
  }

  #apply(preferences: Preferences): void {
    this.current = preferences;

    const blocks = allBlocks(document);

    holdStill({ resized: blocks }, () =>
      blocks.forEach((code) => applyPresentation(code, settings, preferences))
    );
    blocks.forEach((code) => this.buttons.update(code));
  }
}
