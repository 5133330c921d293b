import Service, { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { languageOf } from "../lib/blocks/elements.ts";
import {
  addWrapButton,
  updateWrapButton,
  wrapButtonOf,
} from "../lib/buttons/wrap-button.ts";
import { ALWAYS_WRAPPED } from "../lib/forum/code-blocks.ts";
import { holdStill } from "../lib/layout/anchoring.ts";
import { hasLongLines } from "../lib/layout/measure.ts";
import { positionOf } from "../lib/references/positions.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

/** The buttons that we add to a block. */
export default class CodeLinesButtons extends Service {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;

  /** A block gets its button when that would first show, and then keeps it. */
  update(code: HTMLElement): void {
    if (wrapButtonOf(code)) {
      updateWrapButton(code);
    } else if (needsWrapButton(code)) {
      addWrapButton(code, i18n(themePrefix("wrap_button")), () =>
        this.#toggleWrap(code)
      );
    }
  }

  #toggleWrap(code: HTMLElement): void {
    const overflow = code.matches(".lines-wrap") ? "scroll" : "wrap";
    holdStill(code, "top", () => this.preferences.change({ overflow }));
  }
}

function needsWrapButton(code: HTMLElement): boolean {
  return (
    settings.wrap_button &&
    positionOf(code) !== undefined &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    hasLongLines(code)
  );
}
