import { type HeaderContext, reviewHeader } from "../fences/header.ts";

/** The part of a markdown-it token that is needed here. */
export interface Token {
  type: string;
  info: string;
  markup: string;
  content: string;
  map: [number, number] | null;
}

/** Offsets into a draft; `to` is excluded. */
export interface Span {
  from: number;
  to: number;
}

export interface Edit extends Span {
  text: string;
}

/** A fenced block. Its span is that of its header. */
export interface Fence extends Span {
  info: string;
  code: string;
  /** From its first line to its last. Absent if it has no header to write in. */
  extent?: Span;
}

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
export function findFences(markdown: string, tokens: Token[]): Fence[] {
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
export function convertFences(
  markdown: string,
  fences: Fence[],
  within: Span,
  context: HeaderContext
): Edit[] {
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
