import { readFenceOptions } from "../fences/options.ts";
import { namedLanguage } from "../forum/cooked.ts";
import { applyPresentation, tag } from "./classes.ts";
import { lineCountOf, preOf } from "./elements.ts";
import { appendInGroups } from "./groups.ts";
import { markLines } from "./marks.ts";
import type { Preferences } from "./preferences.ts";
import type { Settings } from "./settings.ts";
import { splitIntoLines } from "./spans.ts";
import { indentOf } from "./text.ts";

export interface Source {
  code: HTMLElement;
  text: string;
  count: number;
  /** How many lines of code the post has before this block. */
  preceding: number;
}

/** Gives one block its line spans, marks, caption and classes. */
export function buildBlock(
  { code, text, count, preceding }: Source,
  settings: Settings,
  preferences: Preferences
): void {
  const pre = preOf(code);
  const fence = readFenceOptions(pre);
  const firstNumber = fence.start ?? 1;

  if (count > 0) {
    const texts = text.split("\n", count);
    const hasMarkup = code.childElementCount > 0;
    const spans = splitIntoLines(code, count);

    spans.forEach((line, index) => noteIndent(line, texts[index]));
    appendInGroups(code, { spans, texts, firstNumber, hasMarkup, preceding });
    tag(code, "lines-marked", markLines(spans, fence));
  }

  const caption = fence.title ?? (settings.show_language && namedLanguage(pre));
  if (caption) {
    pre.dataset.linesCaption = caption;
  }

  const digits = `${firstNumber + count - 1}`.length;
  pre.style.setProperty("--lines-digits", `${digits}`);
  pre.dataset.lines = `${count}`;

  tag(code, "lines-decorator", true);
  tag(code, `lines-count-${count}`, true);
  applyPresentation(code, settings, preferences);
}

/** Gives a decorated block another first number, as its own `start` would. */
export function renumber(code: HTMLElement, start: number): void {
  const pre = preOf(code);
  const digits = `${start + lineCountOf(code) - 1}`.length;

  pre.dataset.codeStart = `${start}`;
  pre.style.setProperty("--lines-digits", `${digits}`);

  for (const group of code.querySelectorAll<HTMLElement>(".lines-group")) {
    const members = [...group.children] as HTMLElement[];

    members[0].style.counterReset = `lines-line ${start - 1}`;
    group.dataset.numbers = members.map(() => start++).join("\n");
  }
}

function noteIndent(line: HTMLElement, text: string): void {
  const indent = indentOf(text);

  if (indent > 0) {
    // A long word would rather take the next row, and leave the first blank.
    const breaks = /^\s+\S{40}/.test(text) ? ";word-break:break-all" : "";
    line.setAttribute("style", `--lines-indent:${indent}ch${breaks}`);
  }
}
