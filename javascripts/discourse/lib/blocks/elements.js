import { readFenceOptions } from "../fences/options";
import { namedLanguage } from "../forum/cooked";

/** A decorated block. A member cannot write this, and a snippet does not. */
const PRE = "pre[data-lines]";
const BLOCK = `${PRE} > code`;

/** The `code` of the block that holds `target`, be it a line or a button. */
export function blockAt(target) {
  const pre = target instanceof Element ? target.closest(PRE) : null;
  return pre?.querySelector(":scope > code") ?? null;
}

export function allBlocks(root) {
  return [...root.querySelectorAll(BLOCK)];
}

export function preOf(code) {
  return code.parentElement;
}

export function linesOf(code) {
  return [...code.querySelectorAll("span.lines-line")];
}

export function lineCountOf(code) {
  return Number(preOf(code).dataset.lines);
}

export function firstNumberOf(code) {
  return readFenceOptions(preOf(code)).start ?? 1;
}

/** The language to write in a fence that is to be coloured like this block. */
export function languageOf(code) {
  const named = /(?:^|\s)lang-(\S+)/.exec(code.className)?.[1];

  // Highlighting takes `lang-auto` away, and indented code never has a class.
  return (
    namedLanguage(preOf(code)) ??
    named ??
    (code.matches(".hljs") ? "auto" : "text")
  );
}
