// The composer's two editors and its preview. 3.5 and later.

export const EDITOR = ".d-editor";

/** The Markdown editor's field. The rich editor has the class but not the tag. */
export const TEXTAREA = "textarea.d-editor-input";

export const PREVIEW = ".d-editor-preview";
export const PREVIEW_PANE = ".d-editor-preview-wrapper";
