import { preOf } from "../blocks/elements.ts";
import { createElement } from "../dom.ts";
import { CODE_BUTTONS } from "../forum/code-blocks.ts";

/** What a button says of one block. */
export interface ButtonState {
  label: string;
  pressed?: boolean;
  expanded?: boolean;
}

/** A kind of button that blocks may have. stylesheets/buttons.scss places it. */
export interface BlockButton {
  className: string;
  /** An `svg` as markup, which is never made from a post or a setting. */
  icon: string;
  /**
   * - `corner`: an icon beside core's buttons. Like those, it needs the pointer
   *   or the focus on its block, except on a touch screen.
   * - `tab-stop`: the same, but Tab reaches it even while it cannot be seen.
   * - `foot`: an icon and its label, always shown.
   */
  kind: "corner" | "tab-stop" | "foot";
  /** Gives nothing if the block has no use for it. May read layout, and changes nothing. */
  stateOf(code: HTMLElement): ButtonState | undefined;
  press(code: HTMLElement): void;
}

/** One of Discourse's icons. Those that core does not use go in about.json. */
export function coreIcon(name: string): string {
  return `<svg aria-hidden="true" class="fa d-icon svg-icon"><use href="#${name}"/></svg>`;
}

export function findButton(
  code: Element,
  className: string
): HTMLElement | undefined {
  // A selector would search all the lines of a block that has no such button.
  return [...preOf(code).children]
    .filter((child) => child !== code)
    .map((child) => child.querySelector<HTMLElement>(`button.${className}`))
    .find((button) => button !== null);
}

/** Adds a plain element, like core's buttons, and with no text of its own. */
export function addButton(
  code: Element,
  { className, icon, kind }: BlockButton,
  onclick: () => void
): HTMLElement {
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

export function removeButton(code: Element, button: Element): void {
  button.remove();
  makeRoomForFoot(code);
}

/** The last lines can then be scrolled clear of a button at the foot. */
function makeRoomForFoot(code: Element): void {
  preOf(code).classList.toggle(
    "lines-has-foot",
    findButton(code, "--foot") !== undefined
  );
}

export function showState(button: HTMLElement, state: ButtonState): void {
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
function cornerOf(code: Element): Element {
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

export function footOf(code: Element): HTMLElement {
  const pre = preOf(code);

  return (
    pre.querySelector<HTMLElement>(":scope > span.lines-foot") ??
    pre.appendChild(createElement("span", { className: "lines-foot" }))
  );
}
