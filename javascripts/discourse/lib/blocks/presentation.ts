import type { FenceOptions } from "../fences/options.ts";
import { ALWAYS_WRAPPED } from "../forum/code-blocks.ts";
import type { Preferences } from "../preferences/stored.ts";
import type { Overflow, Settings } from "../settings.ts";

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
  facts: BlockFacts,
  settings: Settings,
  preferences: Preferences
): Presentation {
  const { language, fence } = facts;

  return {
    numbers: showsNumbers(facts, settings, preferences),
    overflow:
      language === ALWAYS_WRAPPED
        ? "wrap"
        : (preferences.overflow ?? fence.overflow ?? settings.long_lines),
  };
}

function showsNumbers(
  { lineCount, inPartialQuote, fence }: BlockFacts,
  settings: Settings,
  preferences: Preferences
): boolean {
  if (lineCount === 0 || preferences.numbers === "hide") {
    return false;
  }

  const worthNumbering =
    fence.start !== undefined ||
    (lineCount >= settings.min_lines &&
      (!inPartialQuote || settings.number_partial_quotes));

  if (preferences.numbers === "show") {
    return worthNumbering || fence.lines === true;
  }
  return fence.lines ?? (settings.show_line_numbers && worthNumbering);
}
