export const TAB_SIZE = 4;

/** Core's stylesheet wraps this language, whatever anyone chooses. */
export const ALWAYS_WRAPPED = "markdown";

export const CODE_BUTTONS = ".codeblock-button-wrapper";
export const FULLSCREEN_BUTTON = ".fullscreen-cmd";
export const FULLSCREEN_CODE = ".fullscreen-code-modal pre > code";
