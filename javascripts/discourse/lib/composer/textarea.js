import { PREVIEW, PREVIEW_PANE } from "../forum/editor";

import { previewBlocksOf } from "./preview-blocks";

export function blockAtCaret(textarea, context) {
  const caret = textarea.selectionStart;

  return findBlock(textarea, context, (fences) =>
    fences.find(
      ({ extent }) => extent && extent.from <= caret && caret <= extent.to
    )
  );
}

/** The block that the preview draws as `code`. */
export function blockInPreview(textarea, code, context) {
  const preview = code.closest(PREVIEW);

  return findBlock(textarea, context, (fences) =>
    preview ? fences[previewBlocksOf(preview, fences).indexOf(code)] : undefined
  );
}

async function findBlock(textarea, context, choose) {
  const { value: markdown, selectionStart, selectionEnd } = textarea;
  const fence = choose(await context.fencesIn(markdown));

  // The author may have typed on while the parser was loading.
  if (!fence?.extent || textarea.value !== markdown) {
    return undefined;
  }

  const focus = () => textarea.focus({ preventScroll: true });

  return {
    info: fence.info,
    focus,

    write(text, { reveal } = {}) {
      const { scrollTop } = textarea;
      const moved = (offset) =>
        offset < fence.from
          ? offset
          : Math.max(offset, fence.to) + text.length - fence.info.length;

      focus();
      applyEdit(textarea, { ...fence, text });

      if (reveal) {
        // A field scrolls to its caret as it gains the focus.
        textarea.blur();
        textarea.focus();
      } else {
        textarea.setSelectionRange(moved(selectionStart), moved(selectionEnd));
        textarea.scrollTop = scrollTop;
      }

      // On a phone the preview covers the field, where typing would go unseen.
      if (isCoveredByPreview(textarea)) {
        textarea.blur();
      }
    },
  };
}

function isCoveredByPreview(textarea) {
  const { x, y, width, height } = textarea.getBoundingClientRect();
  const inFront = document.elementFromPoint(x + width / 2, y + height / 2);

  return Boolean(inFront?.closest(PREVIEW_PANE));
}

/** The only way to change a field that keeps its Undo history. */
export function applyEdit(textarea, edit) {
  textarea.setSelectionRange(edit.from, edit.to);
  document.execCommand("insertText", false, edit.text);
}
