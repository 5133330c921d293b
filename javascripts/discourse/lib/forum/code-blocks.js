// What core does to a code block: styles and buttons. 3.5 and later.
import { NOT_FORGED } from "./cooked";

export const TAB_SIZE = 4;

/** Core's stylesheet wraps this language, whatever anyone chooses. */
export const ALWAYS_WRAPPED = "markdown";

export const WITH_BUTTONS = "pre.codeblock-buttons";
export const CODE_BUTTONS = "div.codeblock-button-wrapper";
export const FULLSCREEN_BUTTON = "button.fullscreen-cmd";
export const FULLSCREEN_CODE = `.fullscreen-code-modal${NOT_FORGED} pre > code`;
