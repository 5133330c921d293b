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

  (kind === "foot" ? footOf(code) : cornerOf(code)).prepend(button);
  makeRoomForFoot(code);

  // Core clips a post, which cuts off a button on a block's edge and keeps one
  // from sticking to the window's.
  code.closest("div.cooked")?.classList.add("lines-unclipped");
  return button;
}

export function removeButton(code, button) {
  button.remove();
  makeRoomForFoot(code);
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
    title: state.label,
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

/** Our buttons join core's, where a forum has those. */
function cornerOf(code) {
  const pre = preOf(code);
  const parent = pre.querySelector(`:scope > ${CODE_BUTTONS}`) ?? pre;

  return (
    parent.querySelector(":scope > span.lines-corner") ??
    parent.insertBefore(
      createElement("span", { className: "lines-corner" }),
      parent.firstChild
    )
  );
}

export function footOf(code) {
  const pre = preOf(code);

  return (
    pre.querySelector(":scope > span.lines-foot") ??
    pre.appendChild(createElement("span", { className: "lines-foot" }))
  );
}
