import { CODE_BUTTONS } from "../forum/code-blocks";
import { create, preOf } from "./elements";

/** Discourse has no icon for wrapped text. */
const ICON =
  '<svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16"><path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3"/></svg>';

/** A plain element, like core's buttons. It joins them where a forum has them. */
export function addWrapButton(code, label, onclick) {
  const pre = preOf(code);
  const button = create("button", {
    className: "btn btn-flat lines-wrap-cmd",
    innerHTML: ICON,
    title: label,
    type: "button",
    onclick,
  });

  (pre.querySelector(CODE_BUTTONS) ?? pre).prepend(button);
  updateWrapButton(code);
}

/** Says whether the block has a button. */
export function updateWrapButton(code) {
  const button = preOf(code).querySelector(".lines-wrap-cmd");

  button?.setAttribute("aria-pressed", `${code.matches(".lines-wrap")}`);
  return !!button;
}
