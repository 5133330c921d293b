// Words in a post's prose that name lines, such as "line 14".

const ENGLISH = "line %{from}|lines %{from}-%{to}|lines %{from} to %{to}";

const NUMBER = "(?<![\\d０-９][.,]?)([\\d０-９]{1,9})(?![.,]?[\\d０-９])";
const DASH = "[\\p{Pd}~～−]";
const TOKEN = /%\{\w+\}|\s*[\p{Pd}~～−]\s*|\s+|./gu;

/** Scripts without capitals run a mention and its neighbours together. */
const WORD = "[\\p{LC}\\d_]";

/** Takes plain phrases with `%{from}` and `%{to}`, separated by `|`. */
export function mentionPattern(phrases) {
  const sources = `${phrases}|${ENGLISH}`
    .split("|")
    .map((phrase) => phrase.trim())
    .filter((phrase) => phrase.includes("%{from}"))
    // "Line 14-18" is a range too.
    .flatMap((phrase) => [phrase, phrase.replace(/%\{from\}(?!.*%)/, "$&-$&")])
    .sort((a, b) => b.length - a.length)
    .map((phrase) =>
      phrase
        .match(TOKEN)
        .map(sourceOf)
        // Writers of a language without spaces often put them around a number.
        .join(/\s/.test(phrase) ? "" : " ?")
    );

  return new RegExp(
    `(?!(?<=${WORD}-?)${WORD})(?:${sources.join("|")})(?!(?<=${WORD})-?${WORD})`,
    "giu"
  );
}

function sourceOf(token) {
  if (token.startsWith("%{")) {
    return NUMBER;
  }
  if (new RegExp(DASH, "u").test(token)) {
    return `\\s?${DASH}\\s?`;
  }
  return token.trim() ? `\\u{${token.codePointAt(0).toString(16)}}` : "\\s+";
}

export function rangeOf(match) {
  const [from, to = from] = match
    .slice(1)
    .filter(Boolean)
    .map((digits) => Number(digits.normalize("NFKC")));

  return { from, to };
}

/**
 * Makes a link of a match in `root`'s text. It is no `a`, which core would
 * quote as Markdown. Core's quick edit looks for the selected words in the
 * post's `innerHTML`, so that leaves these tags out.
 */
export function wrapMention(root, text, match, go) {
  const mention = document.createElement("lines-mention");
  const words = text.splitText(match.index);

  words.splitText(match[0].length);
  words.replaceWith(mention);
  mention.append(words);
  mention.tabIndex = 0;
  mention.setAttribute("role", "link");

  // In Chromium, a drag from inside a focusable inline element selects nothing.
  mention.onmousedown = () => mention.removeAttribute("tabindex");
  mention.onmouseup = mention.onmouseleave = () => {
    mention.tabIndex = 0;
  };

  // A drag that selects some of the words ends in a click too.
  mention.onclick = (event) => {
    if (!event.detail || getSelection()?.type !== "Range") {
      go();
    }
  };
  mention.onkeydown = (event) => {
    if (event.key === "Enter") {
      mention.click();
    }
  };

  Object.defineProperty(root, "innerHTML", {
    configurable: true,
    get: () =>
      Reflect.get(Element.prototype, "innerHTML", root).replace(
        /<\/?lines-mention[^>]*>/g,
        ""
      ),
    set: (html) => Reflect.set(Element.prototype, "innerHTML", html, root),
  });

  return mention;
}
