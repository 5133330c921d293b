import { reviewHeader } from "../fences/header";

/**
 * Edits are joined so that one Undo takes them all back. But Chromium lays a
 * field out anew for each line inserted, which takes a long paste many seconds.
 */
const MAX_JOINED_LINES = 200;

/** Headers past this many keep their Convert button. */
const MAX_EDITS = 50;

/**
 * Lists a draft's fences in the order in which they are cooked. Indented code
 * counts as a fence with no header, since it makes a block all the same.
 */
export function findFences(markdown, tokens) {
  const lineEnds = Array.from(
    markdown.matchAll(/\n|$/g),
    (match) => match.index
  );

  return tokens
    .filter((token) => token.type === "fence" || token.type === "code_block")
    .map(({ info, markup, content: code, map }) => {
      // A header ends its line, whatever list or quote markers begin it.
      const end = map ? lineEnds[map[0]] : 0;

      // BBCode's `[code]` gives a fence too, with no place in the draft.
      // Indented code has a place, but no markup.
      if (!map || !markup || !markdown.endsWith(markup + info, end)) {
        return { from: 0, to: 0, info: "", code };
      }

      // Core tells the flag ` ai` from a language by the space before it.
      const from = end - info.length;
      const header = info.trimEnd();
      const extent = {
        from: (lineEnds[map[0] - 1] ?? -1) + 1,
        to: lineEnds[map[1] - 1],
      };

      return { from, to: from + header.length, info: header, code, extent };
    });
}

/**
 * Gives the edits that convert the headers lying wholly inside a span, last
 * first, so that none moves the next.
 */
export function convertFences(markdown, fences, within, context) {
  const edits = fences
    .filter(({ from, to }) => from >= within.from && to <= within.to)
    .flatMap(({ from, to, info }) => {
      const text = reviewHeader(info, context)?.conversion;
      return text ? [{ from, to, text }] : [];
    })
    // Footnotes are cooked last, wherever they were written.
    .sort((a, b) => a.from - b.from);

  if (edits.length === 0) {
    return edits;
  }

  const joined = edits.reduce((all, { from, to, text }) => ({
    from: all.from,
    to,
    text: all.text + markdown.slice(all.to, from) + text,
  }));

  return joined.text.split("\n").length <= MAX_JOINED_LINES
    ? [joined]
    : edits.slice(0, MAX_EDITS).reverse();
}
