import { countLineEnds } from "../blocks/text";

import { CODE_BLOCK, RICH_EDITOR } from "../forum/editor";

import { setHeader } from "./rich-headers";

const NUMBERED = ".code-lines-editor.--numbered > code";

/** In 3.5 nothing leads from the page or from the toolbar to an editor. */
const views = new WeakMap();

/** The picked lines, by index. They are in one version of one document. */
export let picked;

/** Makes an editor known, and reports an edit that outdates its pick. */
export function watchEditor(view, onStale) {
  views.set(view.dom, view);

  return {
    update() {
      if (picked?.view === view && picked.doc !== view.state.doc) {
        // Dropping the pick updates the editor, which is being updated.
        queueMicrotask(onStale);
      }
    },
  };
}

/** The block that is drawn as `code`, or else the one with the caret. */
export function blockInRichEditor(editor, code) {
  const view = views.get(editor.querySelector(RICH_EDITOR));
  const { doc, selection } = view.state;
  const place = code ? doc.resolve(view.posAtDOM(code, 0)) : selection.$from;
  const { type, attrs, textContent } = place.parent;

  if (type.name === CODE_BLOCK) {
    const position = place.before();
    const focus = () => view.focus();
    const numbered = view.nodeDOM(position).querySelector(NUMBERED);

    return {
      info: attrs.params,
      focus,

      write(info) {
        view.dispatch(setHeader(view.state.tr, position, info));
        focus();
      },

      caret: numbered
        ? [numbered, countLineEnds(textContent.slice(0, place.parentOffset))]
        : undefined,
    };
  }
}

/** The rich editor has no element for a line, so lines go by positions. */
export const RICH_BLOCKS = {
  blocks: NUMBERED,
  count: countOf,
  first: (code) =>
    Number(code.parentElement.style.getPropertyValue("--lines-before")) + 1,
  boxOf,

  indexAt(code, y) {
    let low = 0;

    for (let high = countOf(code) - 1; low < high; ) {
      const middle = Math.floor((low + high) / 2);

      if (boxOf(code, middle).bottom <= y) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }

    return low;
  },

  paint(code, range) {
    const view = range ? views.get(code.closest(RICH_EDITOR)) : picked?.view;

    picked = view &&
      range && {
        view,
        doc: view.state.doc,
        start: view.posAtDOM(code, 0),
        range,
      };

    if (view && !view.isDestroyed) {
      view.updateState(view.state);
    }
  },
};

function countOf(code) {
  return countLineEnds(code.textContent) + 1;
}

function boxOf(code, index) {
  const view = views.get(code.closest(RICH_EDITOR));
  const lines = code.textContent.split("\n", index + 1);
  const end = view.posAtDOM(code, 0) + lines.join("\n").length;

  return {
    top: view.coordsAtPos(end - lines[index].length).top,
    bottom: view.coordsAtPos(end).bottom,
  };
}
