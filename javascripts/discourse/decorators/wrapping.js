import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { languageOf, preOf } from "../lib/blocks/elements";
import { findButton, unclipPost } from "../lib/buttons/button";
import { anchorOf } from "../lib/buttons/expanding";
import { keepChangesInSight } from "../lib/changes/sight";
import { ALWAYS_WRAPPED } from "../lib/forum/code-blocks";
import { holdStill } from "../lib/layout/anchoring";
import { hasLongLines } from "../lib/layout/measure";
import { positionOf } from "../lib/references/positions";

import Decorator from "./decorator";

const CLASS_NAME = "lines-wrap-cmd";

/** Discourse has no icon for wrapped text. */
const ICON =
  '<svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16"><path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3"/></svg>';

/** Lets a reader switch between scrolling and wrapping. */
export default class WrappingDecorator extends Decorator {
  @service("code-lines-buttons") buttons;
  @service("code-lines-preferences") preferences;

  constructor(owner) {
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
  decorate(root) {
    unclipPost(root);
  }

  #toggle(code) {
    const overflow = isWrapped(code) ? "scroll" : "wrap";

    keepChangesInSight(code, () =>
      holdStill({ anchor: anchorOf(code) }, () =>
        this.preferences.change({ overflow })
      )
    );
  }
}

function isWrapped(code) {
  return preOf(code).matches(".lines-wrap");
}

/** A block keeps its button, since its long lines may be too far away to measure. */
function isUseful(code) {
  return (
    settings.wrap_button &&
    positionOf(code) !== undefined &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    (findButton(code, CLASS_NAME) !== undefined || hasLongLines(code))
  );
}
