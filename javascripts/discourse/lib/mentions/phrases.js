// Words in a post's prose that name lines, such as "line 14".

const ENGLISH = "line %{from}|lines %{from}-%{to}|lines %{from} to %{to}";

const NUMBER = "(?<![\\d０-９][.,]?)([\\d０-９]{1,9})(?![.,]?[\\d０-９])";
const DASH = "[\\p{Pd}~～−]";
const TOKEN = /%\{\w+\}|\s*[\p{Pd}~～−]\s*|\s+|./gu;

/** Scripts without capitals run a mention and its neighbours together. */
const WORD = "[\\p{LC}\\d_]";

/** Takes plain phrases with `%{from}` and `%{to}`, separated by `|`. */
export function mentionPattern(phrases) {
  const alternatives = `${phrases}|${ENGLISH}`
    .split("|")
    .map((phrase) => phrase.trim())
    .filter((phrase) => phrase.includes("%{from}"))
    // "Line 14-18" is a range too.
    .flatMap((phrase) => [phrase, phrase.replace(/%\{from\}(?!.*%)/, "$&-$&")])
    .sort((a, b) => b.length - a.length)
    .map((phrase) =>
      Array.from(phrase.matchAll(TOKEN), ([token]) => patternOf(token))
        // Writers of a language without spaces often put them around a number.
        .join(/\s/.test(phrase) ? "" : " ?")
    );

  return new RegExp(
    `(?!(?<=${WORD}-?)${WORD})(?:${alternatives.join("|")})(?!(?<=${WORD})-?${WORD})`,
    "giu"
  );
}

function patternOf(token) {
  if (token.startsWith("%{")) {
    return NUMBER;
  }
  if (new RegExp(DASH, "u").test(token)) {
    return `\\s?${DASH}\\s?`;
  }
  if (token.trim() === "") {
    return "\\s+";
  }

  // As an escape, no character of an admin's phrase can be read as a pattern.
  return `\\u{${token.codePointAt(0)?.toString(16)}}`;
}

export function rangeOf(match) {
  const [from, to = from] = match
    .slice(1)
    .filter(Boolean)
    .map((digits) => Number(digits.normalize("NFKC")));

  return { from, to };
}
