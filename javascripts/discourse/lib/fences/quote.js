const QUOTE_TAG = /^ {0,3}\[\/?quote\b/im;

/** A fence that shows `code` in a quote with its language and its numbers. */
export function fenceForQuote(code, language, start) {
  const longestRun = (code.match(/`+/g) ?? []).reduce(
    (longest, run) => Math.max(longest, run.length),
    2
  );
  const fence = "`".repeat(longestRun + 1);

  // Cooking drops the options of a fence whose first word is no language.
  const word = /^[\w+-]+$/.test(language) ? language : "auto";
  const markdown = `${fence}${word} start=${start}\n${code}\n${fence}`;

  // Cooking looks for the end of a quote without regard to fences, but only at
  // the start of a line.
  return QUOTE_TAG.test(code)
    ? `> ${markdown.replaceAll("\n", "\n> ")}`
    : markdown;
}
