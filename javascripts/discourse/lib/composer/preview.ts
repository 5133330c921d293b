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

const HOST_CLASS = "code-lines-notes";

/** Bounds the work of a keystroke. Later blocks get theirs as these are fixed. */
const MAX_NOTED_BLOCKS = 50;

/**
 * Pairs fences with the preview's blocks by their text. Counting would not do:
 * raw HTML and oneboxes add blocks, and diagram components take them away.
 */
export function noteBlocks(
  preview: HTMLElement,
  fences: Fence[],
  forum: Forum
): NotedBlock[] {
  const noted: NotedBlock[] = [];
  const blocks = fences.length > 0 ? blocksByText(preview) : undefined;

  for (const [index, fence] of fences.entries()) {
    const pre = blocks?.get(fence.code)?.shift();
    const notes = notesFor(fence.info, countLines(fence.code), forum);

    if (pre && notes.length > 0 && noted.length < MAX_NOTED_BLOCKS) {
      noted.push({ index, notes, host: hostAfter(pre) });
    }
  }

  return noted;
}

function blocksByText(preview: HTMLElement): Map<string, HTMLElement[]> {
  const blocks = new Map<string, HTMLElement[]>();

  for (const code of preview.querySelectorAll("pre > code")) {
    const text = code.textContent;
    const alike = blocks.get(text) ?? [];
    alike.push(code.parentElement!);
    blocks.set(text, alike);
  }

  return blocks;
}

function hostAfter(pre: HTMLElement): Element {
  if (!pre.nextElementSibling?.classList.contains(HOST_CLASS)) {
    const host = document.createElement("div");
    host.className = HOST_CLASS;
    pre.after(host);
  }

  return pre.nextElementSibling!;
}
