import { preOf } from "../blocks/elements";
import { countLines } from "../blocks/text";
import { createElement } from "../dom";
import { headerLikeLines, mayNeedNotes, notesFor } from "../fences/notes";
import { textareaBeside } from "../forum/editor";

import { previewBlocksOf } from "./preview-blocks";

/** Bounds the work of a keystroke. Later blocks get theirs as these are fixed. */
const MAX_NOTED_BLOCKS = 50;

/** Keeps notes under those blocks of a preview whose headers need them. */
export function keepNotes(preview, context, convert) {
  const textarea = textareaBeside(preview);
  let shown = [];
  let latestHeaders;

  async function review() {
    if (!textarea || !preview.isConnected) {
      textarea?.removeEventListener("input", review);
      return;
    }

    const markdown = textarea.value;
    const headers = headerLikeLines(markdown).join("\n");
    if (headers === latestHeaders) {
      return;
    }

    latestHeaders = headers;
    const fences = mayNeedNotes(markdown, context)
      ? await context.fencesIn(markdown)
      : [];

    // The author may have typed on while the parser was loading.
    if (headers === latestHeaders) {
      shown.forEach((notes) => notes.remove());
      shown =
        fences.length > 0 ? addNotes(preview, fences, context, convert) : [];
    }
  }

  // Core draws the preview anew only when the cooked HTML changes, which most
  // edits to a header that it cannot read do not bring about.
  textarea?.addEventListener("input", review);
  void review();
}

/** Returns the elements that it added: one for each block that has notes. */
function addNotes(preview, fences, context, convert) {
  const blocks = previewBlocksOf(preview, fences);
  const added = [];

  for (const [index, fence] of fences.entries()) {
    const code = blocks[index];
    const notes = notesFor(fence.info, countLines(fence.code), context);

    if (code && notes.length > 0 && added.length < MAX_NOTED_BLOCKS) {
      const element = createElement(
        "div",
        { className: "code-lines-notes" },
        notes.map((note) => noteElement(note, context, () => convert(code)))
      );

      preOf(code).after(element);
      added.push(element);
    }
  }

  return added;
}

function noteElement({ key, values, example }, context, onConvert) {
  const message = context.translate(`composer.${key}`, values);
  const text = createElement("p", {}, [`${message} `]);
  const element = createElement("div", { className: "code-lines-note" }, [
    text,
  ]);

  element.setAttribute("role", "note");

  if (example) {
    text.append(createElement("code", { dir: "ltr" }, [example]));
  }

  if (key === "convertible") {
    element.append(
      createElement("button", {
        className: "btn btn-default btn-small",
        type: "button",
        textContent: context.translate("composer.convert"),
        onclick: onConvert,
      })
    );
  }

  return element;
}
