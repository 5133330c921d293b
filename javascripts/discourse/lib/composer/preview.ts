import { countLines } from "../blocks/text.ts";
import type { Forum } from "../fences/header.ts";
import { type Note, notesFor } from "../fences/notes.ts";
import type { Fence } from "./draft.ts";

export interface NotedBlock {
  /** Its place among the draft's fences, which outlasts their offsets. */
  index: number;
  notes: Note[];
  /** The element after the block that holds its notes. */
  host: Element;
}

/** An excerpt holds another post's code. */
export const OWN_CODE = "pre > code:not(.lines-excerpt *)";

const HOST_CLASS = "code-lines-notes";

/** Bounds the work of a keystroke. Later blocks get theirs as these are fixed. */
const MAX_NOTED_BLOCKS = 50;

export function noteBlocks(
  preview: Element,
  fences: Fence[],
  forum: Forum
): NotedBlock[] {
  const noted: NotedBlock[] = [];

  for (const [index, code] of blocksOf(preview, fences).entries()) {
    const fence = fences[index];
    const notes = notesFor(fence.info, countLines(fence.code), forum);

    if (code && notes.length > 0 && noted.length < MAX_NOTED_BLOCKS) {
      noted.push({ index, notes, host: hostAfter(code.parentElement!) });
    }
  }

  return noted;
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

  for (const code of fences[0] ? preview.querySelectorAll(OWN_CODE) : []) {
    const text = code.textContent;
    const alike = blocks.get(text) ?? [];
    alike.push(code);
    blocks.set(text, alike);
  }

  return fences.map(({ code }) => blocks.get(code)?.shift());
}

function hostAfter(pre: HTMLElement): Element {
  if (!pre.nextElementSibling?.classList.contains(HOST_CLASS)) {
    const host = document.createElement("div");
    host.className = HOST_CLASS;
    pre.after(host);
  }

  return pre.nextElementSibling!;
}
