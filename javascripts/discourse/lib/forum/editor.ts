// The composer's two editors and its preview. 3.5 and later.

export const EDITOR = ".d-editor";

/** The one toolbar that has the options menu. */
export const TOOLBAR = "#reply-control .d-editor-button-bar";

/** The Markdown editor's field. The rich editor has the class but not the tag. */
export const TEXTAREA = "textarea.d-editor-input";

/** The field of the editor that holds `element`. The rich editor has none. */
export function textareaBeside(element: Element): HTMLTextAreaElement | null {
  return element.closest(EDITOR)?.querySelector(TEXTAREA) ?? null;
}

export const PREVIEW = ".d-editor-preview";
export const PREVIEW_PANE = ".d-editor-preview-wrapper";

export const RICH_EDITOR = ".ProseMirror";

/** The rich editor's node for a fence. Its attribute `params` is the header. */
export const CODE_BLOCK = "code_block";

/** Set on a transaction of Undo or Redo. 3.5 has no `isHistoryTransaction`. */
export const HISTORY_META = "history$";
