// What surrounds a topic, and what floats over it. 3.5 and later.

export const HEADER = ".d-header";

/** From 2026, embeds and AI bot conversations have a docked one. */
export const COMPOSERS = "#reply-control, .docked-composer";

/** An installed app's bar. On an iPad it is at the top, and `html` lacks the class. */
export const FOOTER = ".footer-nav-visible .footer-nav";

const MODAL = ".d-modal__container";

/** These lie over the page, and do not scroll with it. */
export const OVERLAYS = `${MODAL}, ${COMPOSERS}`;

/** Each has its own layer and tab order. A footnote's popup is a tooltip. */
export const PANES = `${OVERLAYS}, .fk-d-tooltip__content, article`;

/** With the focus in one of these, keys are not meant for the page. */
export const KEY_TAKERS = `${OVERLAYS}, .fk-d-menu, input, select, textarea, [contenteditable]`;

/** Folded, blurred, or kept for a footnote's popup to copy. */
export const CONCEALED =
  "details:not([open]), .spoiler-blurred, .inline-footnotes .footnotes-list";

export const PREFERENCES_OUTLET = "user-preferences-interface";

export function closeModalAround(element) {
  element.closest(MODAL)?.querySelector(".modal-close")?.click();
}

/**
 * Call this before `element` leaves the page. The focus would fall to `body`,
 * and a modal swallows every key while the focus is outside it.
 */
export function keepFocusInModal(element) {
  if (element.contains(document.activeElement)) {
    element
      .closest(MODAL)
      ?.querySelector(".d-modal__body")
      ?.focus({ preventScroll: true });
  }
}
