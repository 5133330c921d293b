// What core does to a code block: styles, colours and buttons. 3.5 and later.

export interface Session {
  highlightJsPath: string;
}

export const TAB_SIZE = 4;

/** Core's stylesheet wraps this language, whatever anyone chooses. */
export const ALWAYS_WRAPPED = "markdown";

export const CODE_BUTTONS = ".codeblock-button-wrapper";
export const FULLSCREEN_BUTTON = ".fullscreen-cmd";
export const FULLSCREEN_CODE = ".fullscreen-code-modal pre > code";

/** On phones. Elsewhere they show only while the pointer is over their block. */
export function buttonsAlwaysShow(): boolean {
  return document.documentElement.classList.contains("mobile-view");
}

/** The language that core asks highlight.js for. */
export function highlightLanguage(code: Element): string | undefined {
  return /(?:^|\s)lang(?:uage)?-(\S+)/.exec(code.className)?.[1];
}

/** Core leaves a block uncoloured if its `innerHTML` is longer than this. */
export function highlightLimit(code: Element): number {
  const language = highlightLanguage(code);

  if (!language) {
    return -1;
  }
  return language === "auto" ? 1_000 : 30_000;
}
