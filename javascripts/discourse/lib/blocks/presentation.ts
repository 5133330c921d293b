import type { FenceOptions } from "../fences/options.ts";
import { ALWAYS_WRAPPED } from "../forum/code-blocks.ts";
import type { Preferences } from "./preferences.ts";
import type { Overflow, Settings } from "./settings.ts";

export interface BlockFacts {
  lineCount: number;
  language: string;
  inPartialQuote: boolean;
  fence: FenceOptions;
}

export interface Presentation {
  numbers: boolean;
  overflow: Overflow;
}

/** Settings first, then the author's fence, then the reader's choice. */
export function resolvePresentation(
  { lineCount, language, inPartialQuote, fence }: BlockFacts,
  settings: Settings,
  preferences: Preferences
): Presentation {
  const worthNumbering =
    fence.start !== undefined ||
    (lineCount >= settings.min_lines &&
      (!inPartialQuote || settings.number_partial_quotes));

  const numbers = preferences.numbers
    ? preferences.numbers === "show" && (worthNumbering || !!fence.lines)
    : (fence.lines ?? (settings.show_line_numbers && worthNumbering));

  return {
    numbers: numbers && lineCount > 0,
    overflow:
      language === ALWAYS_WRAPPED
        ? "wrap"
        : (preferences.overflow ?? fence.overflow ?? settings.long_lines),
  };
}
