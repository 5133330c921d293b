import { create } from "../blocks/elements";
import { countLines } from "../blocks/text";
import { headerLikeLines, mayNeedNotes, notesFor } from "../fences/notes";
import { EDITOR, TEXTAREA } from "../forum/editor";
import { findFences } from "./draft";

/** An excerpt holds another post's code. */
export const OWN_CODE = "pre > code:not(.lines-excerpt *)";

/** Bounds the work of a keystroke. Later blocks get theirs as these are fixed. */
const MAX_NOTED_BLOCKS = 50;

/** Keeps notes under those blocks of a preview whose headers need them. */
export function noteBlocks(preview, composer, convert) {
  const textarea = preview.closest(EDITOR)?.querySelector(TEXTAREA);
  const hosts = [];
  let latest;

  async function review() {
    if (!textarea || !preview.isConnected) {
      return textarea?.removeEventListener("input", review);
    }

    const markdown = textarea.value;
    const headers = headerLikeLines(markdown).join("\n");
    if (headers === latest) {
      return;
    }

    latest = headers;
    const fences = mayNeedNotes(markdown, composer)
      ? findFences(markdown, await composer.parse(markdown))
      : [];

    if (headers === latest) {
      hosts.splice(0).forEach((host) => host.remove());
      if (fences[0]) {
        blocksOf(preview, fences).forEach((code, index) =>
          draw(code, fences[index])
        );
      }
    }
  }

  function draw(code, fence) {
    const notes = notesFor(fence.info, countLines(fence.code), composer);

    if (code && notes[0] && hosts.length < MAX_NOTED_BLOCKS) {
      const host = create(
        "div",
        { className: "code-lines-notes" },
        notes.map((note) => noteElement(note, composer, () => convert(code)))
      );

      code.parentElement.after(host);
      hosts.push(host);
    }
  }

  // Core draws the preview anew only when the cooked HTML changes, which most
  // edits to a header that it cannot read do not bring about.
  textarea?.addEventListener("input", review);
  void review();
}

/**
 * Finds each fence's `code` in the preview, by its text. Counting would not do:
 * raw HTML and oneboxes add blocks, and diagram components take them away.
 */
export function blocksOf(preview, fences) {
  const blocks = new Map();

  for (const code of preview.querySelectorAll(OWN_CODE)) {
    const text = code.textContent;
    const alike = blocks.get(text) ?? [];
    alike.push(code);
    blocks.set(text, alike);
  }

  return fences.map((fence) => blocks.get(fence.code)?.shift());
}

function noteElement(note, composer, onclick) {
  const text = create("p", {}, [
    `${composer.say(`composer.${note.key}`, note.values)} `,
    note.example ? create("code", { dir: "ltr" }, [note.example]) : "",
  ]);
  const element = create("div", { className: "code-lines-note" }, [
    text,
    note.key === "convertible"
      ? create(
          "button",
          { className: "btn btn-default btn-small", type: "button", onclick },
          [composer.say("composer.convert")]
        )
      : "",
  ]);

  element.setAttribute("role", "note");
  return element;
}
