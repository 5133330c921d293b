import type Owner from "@ember/owner";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { languageOf, preOf } from "../lib/blocks/elements.ts";
import { findButton, unclipPost } from "../lib/buttons/button.ts";
import { anchorOf } from "../lib/buttons/expanding.ts";
import { keepChangesInSight } from "../lib/changes/sight.ts";
import { ALWAYS_WRAPPED } from "../lib/forum/code-blocks.ts";
import { holdStill } from "../lib/layout/anchoring.ts";
import { hasLongLines } from "../lib/layout/measure.ts";
import { positionOf } from "../lib/references/positions.ts";
import type CodeLinesButtons from "../services/code-lines-buttons.ts";
import type CodeLinesPreferences from "../services/code-lines-preferences.ts";
import Decorator from "./decorator.ts";

const CLASS_NAME = "lines-wrap-cmd";

/** Discourse has no icon for wrapped text. */
const ICON =
  '<svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16"><path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3"/></svg>';

/** Lets a reader switch between scrolling and wrapping. */
export default class WrappingDecorator extends Decorator {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;

  constructor(owner: Owner) {
    super(owner);

    const label = i18n(themePrefix("wrap_button"));

    this.buttons.register({
      className: CLASS_NAME,
      icon: ICON,
      kind: "corner",
      stateOf: (code) =>
        isUseful(code) ? { label, pressed: isWrapped(code) } : undefined,
      press: (code) => this.#toggle(code),
    });
  }

  /** A phone's button will need this, which is free until the post is on the page. */
  decorate(root: Element): void {
    unclipPost(root);
  }

  #toggle(code: HTMLElement): void {
    const overflow = isWrapped(code) ? "scroll" : "wrap";

    keepChangesInSight(code, () =>
      holdStill({ anchor: anchorOf(code) }, () =>
        this.preferences.change({ overflow })
      )
    );
  }
}

function isWrapped(code: Element): boolean {
  return preOf(code).matches(".lines-wrap");
}

/** A block keeps its button, since its long lines may be too far away to measure. */
function isUseful(code: HTMLElement): boolean {
  return (
    settings.wrap_button &&
    positionOf(code) !== undefined &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    (findButton(code, CLASS_NAME) !== undefined || hasLongLines(code))
  );
}
