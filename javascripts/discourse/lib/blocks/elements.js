import { readFenceOptions } from "../fences/options";
import { namedLanguage } from "../forum/cooked";

/** The `code` of a decorated block. Classes would match a snippet's blocks too. */
const BLOCK = "pre[data-lines] > code";

/** The `code` of the block that holds `target`, be it a line or a button. */
export function blockAt(target) {
  const pre = target instanceof Element ? target.closest("pre") : null;
  return pre?.querySelector(BLOCK) ?? null;
}

export function allBlocks(root) {
  return [...root.querySelectorAll(BLOCK)];
}

export function preOf(code) {
  return code.parentElement;
}

export function linesOf(code) {
  return [...code.querySelectorAll(".lines-line")];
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
