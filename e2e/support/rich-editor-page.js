// Runs in the playground's page: a bare ProseMirror with the theme's extension,
// in the place of the composer's field.
import * as pmHistory from "prosemirror-history";
import { Schema, Slice } from "prosemirror-model";
import { EditorState, Plugin, TextSelection } from "prosemirror-state";
import * as pmTransform from "prosemirror-transform";
import * as pmView from "prosemirror-view";

const schema = new Schema({
  nodes: {
    doc: { content: "block+" },
    text: {},
    paragraph: { group: "block", content: "text*", toDOM: () => ["p", 0] },
    code_block: {
      group: "block",
      content: "text*",
      code: true,
      defining: true,
      attrs: { params: { default: "" } },
      parseDOM: [{ tag: "pre", preserveWhitespace: "full" }],
      toDOM: () => ["pre", { style: "white-space: pre-wrap" }, ["code", 0]],
    },
    quote: {
      group: "block",
      content: "block+",
      attrs: { full: { default: null } },
      toDOM: () => ["blockquote", 0],
    },
  },
});

/** With no `code`, an empty paragraph. */
function toNode({ info = "js", code, quote }) {
  if (code === undefined) {
    return schema.node("paragraph");
  }

  const block = schema.node("code_block", { params: info }, schema.text(code));
  return quote ? schema.node("quote", quote, block) : block;
}

function handleKeyDown({ state, dispatch }, { key, ctrlKey, metaKey }) {
  if (key === "Enter") {
    dispatch(state.tr.insertText("\n"));
    return true;
  }

  const step = (ctrlKey || metaKey) && { z: "undo", y: "redo" }[key];
  return step && pmHistory[step](state, dispatch);
}

/** Core reads pasted text as Markdown. Here it is a list of blocks, in JSON. */
function clipboardTextParser(text) {
  const { content } = schema.node("doc", null, JSON.parse(text).map(toNode));
  return Slice.maxOpen(content);
}

window.openRichEditor = (blocks) => {
  const params = { pmHistory, pmTransform, pmView };
  const plugins = window.playground.richEditorExtensions.map(
    (extension) => new Plugin(extension.plugins(params))
  );

  window.richEditor?.destroy();
  document.querySelector("textarea.d-editor-input")?.remove();

  const view = new pmView.EditorView(
    (editor) =>
      document.querySelector(".d-editor-preview-wrapper").before(editor),
    {
      state: EditorState.create({
        schema,
        plugins: [pmHistory.history(), ...plugins],
      }),
      handleKeyDown,
      clipboardTextParser,
      attributes: { style: "white-space: pre-wrap; width: 400px" },
    }
  );

  // As core opens a draft.
  const { tr, doc } = view.state;
  tr.replaceWith(0, doc.content.size, blocks.map(toNode));
  tr.setSelection(TextSelection.atStart(tr.doc));
  view.dispatch(tr.setMeta("addToHistory", false));

  view.dom.scrollIntoView({ block: "center" });
  window.richEditor = view;
};

window.selectInRichEditor = async (from, to) => {
  const { state, dispatch } = window.richEditor;

  dispatch(state.tr.setSelection(TextSelection.create(state.doc, from, to)));
  window.richEditor.focus();

  // 20 ms after it gains focus, ProseMirror puts back a caret whose move it has
  // not yet heard of. Timers of one length fire in the order they were set.
  await new Promise((resolve) => setTimeout(resolve, 20));
};
