import type { ResolvedPos } from "prosemirror-model";
import type { EditorView } from "prosemirror-view";
import { countLineEnds } from "../blocks/text.ts";
import { CODE_BLOCK } from "../forum/editor.ts";
import type { DraftBlock } from "./context.ts";
import { setHeader } from "./rich-headers.ts";
import { RICH_BLOCKS } from "./rich-surface.ts";

export function richBlockAtCaret(view: EditorView): DraftBlock | undefined {
  return blockAround(view, view.state.selection.$from);
}

/** The block that the rich editor draws as `code`. */
export function richBlockOf(
  view: EditorView,
  code: Element
): DraftBlock | undefined {
  return blockAround(view, view.state.doc.resolve(view.posAtDOM(code, 0)));
}

function blockAround(
  view: EditorView,
  inside: ResolvedPos
): DraftBlock | undefined {
  const { type, attrs, textContent } = inside.parent;
  if (type.name !== CODE_BLOCK) {
    return undefined;
  }

  const position = inside.before();
  const pre = view.nodeDOM(position);
  const code =
    pre instanceof Element
      ? pre.querySelector<HTMLElement>(RICH_BLOCKS.blocks)
      : null;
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
