import { createElement } from "../dom.ts";
import { COOKED_CODE } from "../forum/cooked.ts";
import type { Preferences } from "../preferences/stored.ts";
import { isExcluded, type Settings } from "../settings.ts";
import { buildBlock } from "./build.ts";
import { languageOf, preOf } from "./elements.ts";
import { type Limit, MAX_BLOCKS, NumberingLimits } from "./limits.ts";
import { isPlainBlock } from "./plain.ts";
import { overrideProperties } from "./properties.ts";
import { countLines, textOf } from "./text.ts";

export interface DecorateOptions {
  settings: Settings;
  preferences: Preferences;
  describeLimit: (limit: Limit) => string;
  onError: (error: unknown) => void;
}

/** Decorates the code blocks of one cooked element, and returns their `code`. */
export function decorateBlocks(
  root: Element,
  options: DecorateOptions
): HTMLElement[] {
  const limits = new NumberingLimits(options.settings.max_lines);
  const decorated: HTMLElement[] = [];

  // One block past the limit is visited, to carry the note for all the rest.
  const candidates = [...root.querySelectorAll<HTMLElement>(COOKED_CODE)];

  for (const [index, code] of candidates.slice(0, MAX_BLOCKS + 1).entries()) {
    if (isLeftAlone(code, options.settings)) {
      continue;
    }

    const text = textOf(code);
    const limit =
      index < MAX_BLOCKS ? limits.admit(code, countLines(text)) : "blocks";

    if (limit) {
      preOf(code).classList.add("lines-skipped");
      addNote(preOf(code), options.describeLimit(limit));
      continue;
    }

    try {
      decorateBlock(code, text, options);
      decorated.push(code);
    } catch (error) {
      options.onError(error);
    }
  }

  return decorated;
}

function isLeftAlone(code: Element, settings: Settings): boolean {
  const pre = preOf(code);

  return (
    // Decorated already, by this component or by a snippet with its classes.
    pre.matches(".lines-decorator, .lines-skipped") ||
    !isPlainBlock(code) ||
    !!code.querySelector(".lines-line") ||
    isExcluded(languageOf(code), settings)
  );
}

/** If this throws, the block is as it was. */
function decorateBlock(
  code: HTMLElement,
  text: string,
  options: DecorateOptions
): void {
  const html = code.innerHTML;

  try {
    buildBlock(code, text, options.settings, options.preferences);
  } catch (error) {
    code.innerHTML = html;
    throw error;
  }

  overrideProperties(code);
}

/** The stylesheet draws its text, which keeps that out of copies and quotes. */
export function addNote(pre: Element, message: string): void {
  const note = createElement("div", { className: "lines-note" });

  note.dataset.linesNote = message;
  pre.after(note);
}
