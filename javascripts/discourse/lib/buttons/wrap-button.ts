import { preOf } from "../blocks/elements.ts";
import { createElement } from "../dom.ts";
import { CODE_BUTTONS } from "../forum/code-blocks.ts";

/** Discourse has no icon for wrapped text. */
const ICON =
  '<svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16"><path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3"/></svg>';

/** A plain element, like core's buttons. It joins them where a forum has them. */
export function addWrapButton(
  code: Element,
  label: string,
  onclick: () => void
): void {
  const pre = preOf(code);
  const button = createElement("button", {
    className: "btn btn-flat lines-wrap-cmd",
    innerHTML: ICON,
    title: label,
    type: "button",
    onclick,
  });

  (pre.querySelector(CODE_BUTTONS) ?? pre).prepend(button);
  updateWrapButton(code);
}

export function wrapButtonOf(code: Element): Element | null {
  return preOf(code).querySelector(".lines-wrap-cmd");
}

export function updateWrapButton(code: Element): void {
  wrapButtonOf(code)?.setAttribute(
    "aria-pressed",
    `${code.matches(".lines-wrap")}`
  );
}
