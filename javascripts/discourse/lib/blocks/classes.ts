import { readFenceOptions } from "../fences/options.ts";
import { inPartialQuote, inQuote } from "../forum/cooked.ts";
import { languageOf, lineCountOf, preOf } from "./elements.ts";
import { type Preferences, resolvePresentation } from "./presentation.ts";
import type { Settings } from "./settings.ts";

/** Sets or clears a class on both `pre` and `code`. */
export function tag(code: Element, className: string, on: boolean): void {
  code.classList.toggle(className, on);
  preOf(code).classList.toggle(className, on);
}

/** Sets the classes that choose how a block is drawn. The lines stay put. */
export function applyPresentation(
  code: Element,
  settings: Settings,
  preferences: Preferences
): void {
  const { numbers, overflow } = resolvePresentation(
    {
      lineCount: lineCountOf(code),
      language: languageOf(code),
      inPartialQuote: inPartialQuote(code),
      fence: readFenceOptions(preOf(code)),
    },
    settings,
    preferences
  );

  tag(code, "lines-number", numbers);
  tag(code, "lines-wrap", overflow === "wrap");
  tag(code, "lines-scroll", overflow === "scroll");
  tag(code, "lines-shadow", overflow === "scroll" && settings.scroll_shadows);
  tag(code, "lines-in-quote", inQuote(code));
}
