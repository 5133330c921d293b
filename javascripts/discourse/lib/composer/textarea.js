import { mayNeedNotes } from "../fences/notes";
import { PREVIEW, PREVIEW_PANE } from "../forum/editor";
import { convertFences, findFences } from "./draft";
import { blocksOf } from "./preview";

/** The block that the preview draws as `code`, or else the one with the caret. */
export async function blockInTextarea(textarea, code, composer) {
  const preview = code?.closest(PREVIEW);
  const { value: markdown, selectionStart, selectionEnd } = textarea;
  const fences = findFences(markdown, await composer.parse(markdown));
  const fence = code
    ? preview && fences[blocksOf(preview, fences).indexOf(code)]
    : fences.find(
        ({ extent }) =>
          extent && extent.from <= selectionStart && selectionStart <= extent.to
      );

  // The author may have typed on while the parser was loading.
  if (!fence?.extent || textarea.value !== markdown) {
    return;
  }

  const focus = () => textarea.focus({ preventScroll: true });

  return {
    info: fence.info,
    focus,

    write(text, reveal) {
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
      const { x, y, width, height } = textarea.getBoundingClientRect();
      const inFront = document.elementFromPoint(x + width / 2, y + height / 2);
      if (inFront?.closest(PREVIEW_PANE)) {
        textarea.blur();
      }
    },
  };
}

/**
 * Lets a paste land as it would without us, then converts what it brought as
 * a step of its own. Must run before core's handler, which may insert the text.
 */
export function convertAfterPaste(textarea, composer) {
  const before = textarea.value.slice(0, textarea.selectionStart);
  const after = textarea.value.slice(textarea.selectionEnd);

  textarea.addEventListener(
    "input",
    async (event) => {
      const { value, selectionEnd: to } = textarea;
      const from = before.length;

      // After a paste that inserts nothing, the next input is something else.
      if (
        !event.inputType?.startsWith("insert") ||
        value !== before + value.slice(from, to) + after ||
        !mayNeedNotes(value, composer)
      ) {
        return;
      }

      const fences = findFences(value, await composer.parse(value));
      const edits = convertFences(value, fences, { from, to }, composer);

      // The author may have typed on, or left, while the parser was loading.
      if (
        edits[0] &&
        textarea.value === value &&
        textarea === document.activeElement
      ) {
        edits.forEach((edit) => applyEdit(textarea, edit));

        const caret = textarea.value.length - after.length;
        textarea.setSelectionRange(caret, caret);
      }
    },
    { once: true }
  );
}

/** The only way to change a field that keeps its Undo history. */
function applyEdit(textarea, edit) {
  textarea.setSelectionRange(edit.from, edit.to);
  document.execCommand("insertText", false, edit.text);
}
