import type { Forum } from "../fences/header.ts";
import { mayNeedNotes } from "../fences/notes.ts";
import { PREVIEW, PREVIEW_PANE } from "../forum/editor.ts";
import {
  convertFences,
  type DraftBlock,
  type Edit,
  type Fence,
  findFences,
  type Parse,
  type Span,
} from "./draft.ts";
import { blocksOf } from "./preview.ts";

export interface Composer extends Forum {
  parse: Parse;
}

/** The block that the preview draws as `code`, or else the one with the caret. */
export async function blockInTextarea(
  textarea: HTMLTextAreaElement,
  code: Element | undefined,
  composer: Composer
): Promise<DraftBlock | undefined> {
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

  const focus = (): void => textarea.focus({ preventScroll: true });

  return {
    info: fence.info,
    focus,

    write(text) {
      const { scrollTop } = textarea;
      const moved = (offset: number): number =>
        offset < fence.from
          ? offset
          : Math.max(offset, fence.to) + text.length - fence.info.length;

      focus();
      applyEdit(textarea, { ...fence, text });
      textarea.setSelectionRange(moved(selectionStart), moved(selectionEnd));
      textarea.scrollTop = scrollTop;
      blurIfCovered(textarea);
    },
  };
}

/** Converts one fence, and leaves the caret there to show what changed. */
export async function convertFence(
  textarea: HTMLTextAreaElement,
  index: number,
  composer: Composer
): Promise<void> {
  textarea.focus({ preventScroll: true });
  await convertSpan(textarea, (fences) => fences[index], composer);

  // A field scrolls to its caret as it gains the focus, and the preview follows.
  textarea.blur();
  textarea.focus();
  blurIfCovered(textarea);
}

/** On a phone the preview covers the field, where typing would go unseen. */
function blurIfCovered(textarea: HTMLTextAreaElement): void {
  const { x, y, width, height } = textarea.getBoundingClientRect();
  const inFront = document.elementFromPoint(x + width / 2, y + height / 2);
  if (inFront?.closest(PREVIEW_PANE)) {
    textarea.blur();
  }
}

/**
 * Lets a paste land as it would without us, then converts what it brought as
 * a step of its own. Must run before core's handler, which may insert the text.
 */
export function convertAfterPaste(
  textarea: HTMLTextAreaElement,
  composer: Composer
): void {
  const before = textarea.value.slice(0, textarea.selectionStart);
  const after = textarea.value.slice(textarea.selectionEnd);

  textarea.addEventListener(
    "input",
    (event) => {
      const { value, selectionEnd: to } = textarea;
      const pasted = value.slice(before.length, to);

      // After a paste that inserts nothing, the next input is something else.
      if (
        (event as InputEvent).inputType?.startsWith("insert") &&
        value === before + pasted + after &&
        mayNeedNotes(value, composer)
      ) {
        convertSpan(textarea, () => ({ from: before.length, to }), composer);
      }
    },
    { once: true }
  );
}

/** Converts the headers in a span, and leaves the caret at the span's end. */
async function convertSpan(
  textarea: HTMLTextAreaElement,
  locate: (fences: Fence[]) => Span | undefined,
  composer: Composer
): Promise<void> {
  const markdown = textarea.value;
  const fences = findFences(markdown, await composer.parse(markdown));
  const span = locate(fences);
  const edits = span ? convertFences(markdown, fences, span, composer) : [];

  // The author may have typed on, or left, while the parser was loading.
  if (
    !span ||
    edits.length === 0 ||
    textarea.value !== markdown ||
    textarea !== document.activeElement
  ) {
    return;
  }

  edits.forEach((edit) => applyEdit(textarea, edit));

  const caret = span.to + textarea.value.length - markdown.length;
  textarea.setSelectionRange(caret, caret);
}

/** The only way to change a field that keeps its Undo history. */
function applyEdit(textarea: HTMLTextAreaElement, edit: Edit): void {
  textarea.setSelectionRange(edit.from, edit.to);
  document.execCommand("insertText", false, edit.text);
}
