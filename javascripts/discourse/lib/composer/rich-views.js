import { EDITOR, RICH_EDITOR } from "../forum/editor";

/** In 3.5 nothing leads from the page or from the toolbar to an editor. */
const views = new WeakMap();

export function registerView(view) {
  views.set(view.dom, view);
}

/** The rich editor that an element is in, or whose toolbar it is. */
export function viewBeside(element) {
  const dom = element.closest(EDITOR)?.querySelector(RICH_EDITOR);
  return dom ? views.get(dom) : undefined;
}
