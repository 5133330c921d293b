// What surrounds a topic, and what floats over it. 3.5 and later.
import { NOT_FORGED } from "./cooked";
import { COMPOSER } from "./editor";

export const HEADER = `.d-header${NOT_FORGED}`;

/** From 2026, embeds and AI bot conversations have a docked one. */
export const COMPOSERS = `${COMPOSER}, .docked-composer${NOT_FORGED}`;

/** An installed app's bar. On an iPad it is at the top, and `html` lacks the class. */
export const FOOTER = `html.footer-nav-visible .footer-nav${NOT_FORGED}`;

const MODAL = `.d-modal__container${NOT_FORGED}`;

/** These lie over the page, and do not scroll with it. */
export const OVERLAYS = `${MODAL}, ${COMPOSERS}`;

/** Each has its own layer and tab order. A footnote's popup is a tooltip. */
export const PANES = `${OVERLAYS}, .fk-d-tooltip__content${NOT_FORGED}, article`;

/** With the focus in one of these, keys are not meant for the page. */
export const KEY_TAKERS = `${OVERLAYS}, .fk-d-menu${NOT_FORGED}, input, select, textarea, :read-write`;

/** Folded, blurred, or kept for a footnote's popup to copy. */
export const CONCEALED = `details:not([open]), .spoiler-blurred${NOT_FORGED}, div.inline-footnotes ol.footnotes-list`;

export const PREFERENCES_OUTLET = "user-preferences-interface";

/**
 * Call this before `element` leaves the page. The focus would fall to `body`,
 * and a modal swallows every key while the focus is outside it.
 */
export function keepFocusInModal(element) {
  if (element.contains(document.activeElement)) {
    element
      .closest(MODAL)
      ?.querySelector("div.d-modal__body")
      ?.focus({ preventScroll: true });
  }
}
