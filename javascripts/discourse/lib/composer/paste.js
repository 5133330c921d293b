import { mayNeedNotes } from "../fences/notes";

import { convertFences } from "./draft";
import { applyEdit } from "./textarea";

/**
 * Lets a paste land as it would without us, then converts what it brought as
 * a step of its own. Must run before core's handler, which may insert the text.
 */
export function convertAfterPaste(textarea, context) {
  const before = textarea.value.slice(0, textarea.selectionStart);
  const after = textarea.value.slice(textarea.selectionEnd);

  textarea.addEventListener(
    "input",
    async (event) => {
      const { value, selectionEnd: to } = textarea;
      const from = before.length;

      // After a paste that inserts nothing, the next input is something else.
      const isThePaste =
        event instanceof InputEvent &&
        event.inputType.startsWith("insert") &&
        value === before + value.slice(from, to) + after;

      if (!isThePaste || !mayNeedNotes(value, context)) {
        return;
      }

      const fences = await context.fencesIn(value);
      const edits = convertFences(value, fences, { from, to }, context);

      // The author may have typed on, or left, while the parser was loading.
      if (
        edits.length > 0 &&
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
