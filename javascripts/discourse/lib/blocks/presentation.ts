import type { FenceOptions } from "../fences/options.ts";
import { ALWAYS_WRAPPED } from "../forum/code-blocks.ts";

export type Overflow = "scroll" | "wrap";

/** The admin's settings, as declared in settings.yml. */
export interface Settings {
  show_line_numbers: boolean;
  long_lines: Overflow;
  scroll_shadows: boolean;
  min_lines: number;
  number_partial_quotes: boolean;
  show_in_preview: boolean;
  show_language: boolean;
  line_links: boolean;
  link_line_mentions: boolean;
  wrap_button: boolean;
  /** Names separated by `|`. */
  excluded_languages: string;
  max_lines: number;
}

/** A reader's own choices. Absent means the forum's default. */
export interface Preferences {
  numbers?: "show" | "hide";
  overflow?: Overflow;
}

/**
 * Keeps the choices that it knows, and takes anything else, or a storage that
 * cannot be read, as no choice.
 */
export function parsePreferences(read: () => string | null): Preferences {
  try {
    const { numbers, overflow } = JSON.parse(read() ?? "");

    return {
      ...((numbers === "show" || numbers === "hide") && { numbers }),
      ...((overflow === "scroll" || overflow === "wrap") && { overflow }),
    };
  } catch {
    return {};
  }
}

export function isExcluded(language: string, settings: Settings): boolean {
  return (
    language !== "" &&
    settings.excluded_languages
      .split("|")
      .some((name) => name.trim().toLowerCase() === language.toLowerCase())
  );
}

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
