// Finds the code in a sentence, which people often do not mark up.

/** Of longer code, the beginning is enough to find it by. */
const MAX_COLUMNS = 300;

/** In any language's quotation marks, but not between two apostrophes. */
const QUOTATION = String.raw`["“„«「]([^"“”„«»「」]+)["”“»」]|(?<!\w)['‘]([^'‘’]+)['’](?!\w)`;

/** A word, with the members, arguments and indices after it: `box.size(2)[0]`. */
const TERM = String.raw`[\w$]+(?:(?:\.|::|->)\w+|\([^()]*\)?|\[[^[\]]*\])*`;

/** A term, perhaps assigned to or compared: `gap = width / 2`, `i <= n`. */
const EXPRESSION = String.raw`${TERM}(?: ?(?:[-+*/<>!=:]?==?|<-|[<>]) ?(?:${TERM}(?: ?[-+*/%] ?${TERM})*)?)?`;

const QUOTATION_OR_EXPRESSION = new RegExp(`${QUOTATION}|${EXPRESSION}`, "g");

/** What no word of prose has: an operator, `maxGap`, `max_gap`, `np.array`. */
const SIGN_OF_CODE = /[=<>([_]|::|\$\D|[a-z][A-Z]|[a-z]\w\.[a-z]|\.[a-z]\w/;

/** Names that look like code, and that people write as words. */
const PRODUCT =
  /^(?:(?:node|vue|next)\.js|(?:java|type)script|github|\w+sql|(?:mac|i)os)$/i;

/** `pieces` are those that `text` is made of. */
export function quotesIn(text, pieces) {
  const marked = pieces
    .filter(({ kind }) => kind !== "words")
    .map(({ kind, text: whole }) => ({
      kind,
      text: whole.slice(0, MAX_COLUMNS),
    }));

  const unmarked = Array.from(
    text.matchAll(QUOTATION_OR_EXPRESSION),
    ([all, double, single]) =>
      double ??
      single ??
      (SIGN_OF_CODE.test(all) && !PRODUCT.test(all) ? all : "")
  );

  return [
    ...marked.filter(({ kind }) => kind === "code").map((piece) => piece.text),

    // Not a part of that inline code, or a name such as @ada_l.
    ...unmarked.filter(
      (quote) => quote && !marked.some((piece) => piece.text.includes(quote))
    ),
  ];
}
