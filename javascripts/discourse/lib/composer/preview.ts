import { create } from "../blocks/elements.ts";
import { countLines } from "../blocks/text.ts";
import {
  headerLikeLines,
  mayNeedNotes,
  type Note,
  notesFor,
} from "../fences/notes.ts";
import { EDITOR, TEXTAREA } from "../forum/editor.ts";
import { type Composer, type Fence, findFences } from "./draft.ts";

/** An excerpt holds another post's code. */
export const OWN_CODE = "pre > code:not(.lines-excerpt *)";

/** Bounds the work of a keystroke. Later blocks get theirs as these are fixed. */
const MAX_NOTED_BLOCKS = 50;

/** Keeps notes under those blocks of a preview whose headers need them. */
export function noteBlocks(
  preview: Element,
  composer: Composer,
  convert: (code: Element) => void
): void {
  const textarea = preview
    .closest(EDITOR)
    ?.querySelector<HTMLTextAreaElement>(TEXTAREA);
  const hosts: Element[] = [];
  let latest: string;

  async function review(): Promise<void> {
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

  function draw(code: Element | undefined, fence: Fence): void {
    const notes = notesFor(fence.info, countLines(fence.code), composer);

    if (code && notes[0] && hosts.length < MAX_NOTED_BLOCKS) {
      const host = create(
        "div",
        { className: "code-lines-notes" },
        notes.map((note) => noteElement(note, composer, () => convert(code)))
      );

      code.parentElement!.after(host);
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
export function blocksOf(
  preview: Element,
  fences: Fence[]
): (Element | undefined)[] {
  const blocks = new Map<string, Element[]>();

  for (const code of preview.querySelectorAll(OWN_CODE)) {
    const text = code.textContent;
    const alike = blocks.get(text) ?? [];
    alike.push(code);
    blocks.set(text, alike);
  }

  return fences.map((fence) => blocks.get(fence.code)?.shift());
}

function noteElement(
  note: Note,
  composer: Composer,
  onclick: () => void
): Element {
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
