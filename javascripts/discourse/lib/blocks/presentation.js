import { ALWAYS_WRAPPED } from "../forum/code-blocks";

/**
 * Keeps the choices that it knows, and takes anything else, or a storage that
 * cannot be read, as no choice.
 */
export function parsePreferences(read) {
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

export function isExcluded(language, settings) {
  return (
    language !== "" &&
    settings.excluded_languages
      .split("|")
      .some((name) => name.trim().toLowerCase() === language.toLowerCase())
  );
}

/** Settings first, then the author's fence, then the reader's choice. */
export function resolvePresentation(
  { lineCount, language, inPartialQuote, fence },
  settings,
  preferences
) {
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
