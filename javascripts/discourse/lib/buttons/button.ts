import { preOf } from "../blocks/elements.ts";
import { createElement } from "../dom.ts";
import { CODE_BUTTONS } from "../forum/code-blocks.ts";

/** What a button says of one block. */
export interface ButtonState {
  label: string;
  /** The tooltip, if it is not the label. */
  title?: string;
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
   * - `head`, `foot`: an icon and its label, always shown, at that end of the block.
   */
  kind: "head" | "corner" | "foot";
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

  holderOf(code, kind).prepend(button);
  makeRoomForFoot(code);
  unclipPost(code);
  return button;
}

export function removeButton(code: Element, button: Element): void {
  button.remove();
  makeRoomForFoot(code);
}

/**
 * Core clips a post, which cuts off a button on a block's edge and keeps one from
 * sticking to the window's. A post that is on the page is laid out anew for this.
 */
export function unclipPost(element: Element): void {
  element.closest("div.cooked")?.classList.toggle("lines-unclipped", true);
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
export function holderOf(code: Element, kind: BlockButton["kind"]): Element {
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
