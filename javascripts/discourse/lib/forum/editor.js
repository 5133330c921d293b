// The composer's two editors and its preview. 3.5 and later.

export const COMPOSER = "#reply-control";

/** Holds a field. The redesigned composer (2026) has its toolbar outside `.d-editor`. */
export const EDITOR = `div.d-editor, ${COMPOSER}`;

/** The one toolbar that has the options menu. */
export const TOOLBAR = `${COMPOSER} div.d-editor-button-bar`;

/** The Markdown editor's field. The rich editor has the class but not the tag. */
export const TEXTAREA = "textarea.d-editor-input";

/** The field of the editor that holds `element`. The rich editor has none. */
export function textareaBeside(element) {
  return element.closest(EDITOR)?.querySelector(TEXTAREA) ?? null;
}

export const PREVIEW = "div.d-editor-preview";
export const PREVIEW_PANE = "div.d-editor-preview-wrapper";

export const RICH_EDITOR = "div.ProseMirror";

/** The rich editor's node for a fence. Its attribute `params` is the header. */
export const CODE_BLOCK = "code_block";

/** Set on a transaction of Undo or Redo. 3.5 has no `isHistoryTransaction`. */
export const HISTORY_META = "history$";
