import { countLineEnds } from "../blocks/text";
import { CODE_BLOCK } from "../forum/editor";

import { setHeader } from "./rich-headers";
import { RICH_BLOCKS } from "./rich-surface";

export function richBlockAtCaret(view) {
  return blockAround(view, view.state.selection.$from);
}

/** The block that the rich editor draws as `code`. */
export function richBlockOf(view, code) {
  return blockAround(view, view.state.doc.resolve(view.posAtDOM(code, 0)));
}

function blockAround(view, inside) {
  const { type, attrs, textContent } = inside.parent;
  if (type.name !== CODE_BLOCK) {
    return undefined;
  }

  const position = inside.before();
  const pre = view.nodeDOM(position);
  const code =
    pre instanceof Element ? pre.querySelector(RICH_BLOCKS.blocks) : null;
  const index = countLineEnds(textContent.slice(0, inside.parentOffset));

  return {
    info: attrs.params,
    caret: code ? { code, index } : undefined,
    focus: () => view.focus(),

    write(info) {
      view.dispatch(setHeader(view.state.tr, position, info));
      view.focus();
    },
  };
}
