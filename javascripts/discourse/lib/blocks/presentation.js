import { ALWAYS_WRAPPED } from "../forum/code-blocks";

/** Settings first, then the author's fence, then the reader's choice. */
export function resolvePresentation(facts, settings, preferences) {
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
  { lineCount, inPartialQuote, fence },
  settings,
  preferences
) {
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
