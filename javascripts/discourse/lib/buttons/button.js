import { preOf } from "../blocks/elements";
import { createElement } from "../dom";
import { CODE_BUTTONS } from "../forum/code-blocks";

/** One of Discourse's icons. Those that core does not use go in about.json. */
export function coreIcon(name) {
  return `<svg aria-hidden="true" class="fa d-icon svg-icon"><use href="#${name}"/></svg>`;
}

export function findButton(code, className) {
  // A selector would search all the lines of a block that has no such button.
  return [...preOf(code).children]
    .filter((child) => child !== code)
    .map((child) => child.querySelector(`button.${className}`))
    .find((button) => button !== null);
}

/** Adds a plain element, like core's buttons, and with no text of its own. */
export function addButton(code, { className, icon, kind }, onclick) {
  const button = createElement("button", {
    className: `btn btn-flat lines-cmd --${kind} ${className}`,
    innerHTML: icon,
    type: "button",
    onclick,
  });

  holderOf(code, kind).prepend(button);
  makeRoomForFoot(code);
  unclipPost(code);
  return button;
}

export function removeButton(code, button) {
  button.remove();
  makeRoomForFoot(code);
}

/**
 * Core clips a post, which cuts off a button on a block's edge and keeps one from
 * sticking to the window's. A post that is on the page is laid out anew for this.
 */
export function unclipPost(element) {
  element.closest("div.cooked")?.classList.toggle("lines-unclipped", true);
}

/** The last lines can then be scrolled clear of a button at the foot. */
function makeRoomForFoot(code) {
  preOf(code).classList.toggle(
    "lines-has-foot",
    findButton(code, "--foot") !== undefined
  );
}

export function showState(button, state) {
  const attributes = {
    title: state.title ?? state.label,
    "aria-label": state.label,
    "aria-pressed": state.pressed,
    "aria-expanded": state.expanded,
  };

  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && button.getAttribute(name) !== `${value}`) {
      button.setAttribute(name, `${value}`);
    }
  }
}

/** The element for a block's buttons of one kind. The corner is core's, if it has one. */
export function holderOf(code, kind) {
  const pre = preOf(code);
  const place = kind === "head" || kind === "foot" ? kind : "corner";
  const className = `lines-${place}`;
  const ours = pre.querySelector(`:scope > span.${className}`);
  const cores = pre.querySelector(`:scope > ${CODE_BUTTONS}`);

  // Tab reaches them in this order, whichever came first.
  const next = { head: pre.firstChild, corner: code, foot: null }[place];

  return (
    (place === "corner" ? (cores ?? ours) : ours) ??
    pre.insertBefore(createElement("span", { className }), next)
  );
}
