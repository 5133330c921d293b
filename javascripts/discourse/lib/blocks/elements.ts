import { readFenceOptions } from "../fences/options.ts";
import { namedLanguage } from "../forum/cooked.ts";

/** A decorated block. A member cannot write this, and a snippet does not. */
const PRE = "pre[data-lines]";
const BLOCK = `${PRE} > code`;

/** The `code` of the block that holds `target`, be it a line or a button. */
export function blockAt(target: EventTarget | null): HTMLElement | null {
  const pre = target instanceof Element ? target.closest(PRE) : null;
  return pre?.querySelector(":scope > code") ?? null;
}

export function allBlocks(root: ParentNode): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(BLOCK)];
}

export function preOf(code: Element): HTMLElement {
  return code.parentElement as HTMLElement;
}

export function linesOf(code: Element): HTMLElement[] {
  return [...code.querySelectorAll<HTMLElement>("span.lines-line")];
}

export function lineCountOf(code: Element): number {
  return Number(preOf(code).dataset.lines);
}

export function firstNumberOf(code: Element): number {
  return readFenceOptions(preOf(code)).start ?? 1;
}

/** The language to write in a fence that is to be coloured like this block. */
export function languageOf(code: Element): string {
  const named = /(?:^|\s)lang-(\S+)/.exec(code.className)?.[1];

  // Highlighting takes `lang-auto` away, and indented code never has a class.
  return (
    namedLanguage(preOf(code)) ??
    named ??
    (code.matches(".hljs") ? "auto" : "text")
  );
}
