// Reads what a person says around "line 14": the file, and the code they quote.
import { looksPrinted } from "../blocks/output";

import { payForPatterns } from "./costs";

import { rangeOf } from "./phrases";

import { quotesIn } from "./quoted-code";

/** How far a sentence is read each way, in characters and in pieces. */
const REACH = 300;
const MAX_PIECES = 20;

const SENTENCE_END = /[.!?…]\s|[。！？]/;

/**
 * `np.array` looks like a file too, so an ending that is not listed counts only
 * just before the phrase, as in `boot.asm, line 19`.
 */
const FILE =
  /(?<![\w./\\-])(?!(?:node|vue|next)\.js)[\w./\\-]*\w\.(?:[ch](?:pp|xx|c|h)?|cs|cu|css|csv|cmake|conf|cfg|go|html?|in[io]|ipynb|java|jl|json|[cmg]?[jt]sx?|kt|lua|m|md|php|pl|py|r|rb|rs|scss|sh|sql|stan|swift|toml|txt|vue|xml|ya?ml)(?![\w(]|\.\w)|(?<![\w./\\-])[\w./\\-]+\w\.[a-z]\w{0,3}(?=\W{1,3}$)|\b(?:Make|Docker|Gem)file\b/gi;

const CAPITALS = /\b[A-Z][A-Z\d]+\b/g;

const OF_FILE = /^\)? (?:of|in|from) (?:\w+ ){0,2}$/;

/** `Error: … at line 3`, `Parse error on line 3`, `run.sh: line 3`. */
const MESSAGE_BEFORE =
  /(?:error|exception|warning)\b[^\s:]{0,12}(?: [\d(][\w ()]{0,20})?: .*$|^\W*(?:(?!the|an? |my|this|that|same)\w+ )?error (?:\S+ ){0,5}(?:at|on|in|near) $|(?:syntax|parse) ?error,? (?:at|on|in|near) $|\.\w+: $|["”], $|["“](?=[^"”]*$).*\b(?:error|unexpected|invalid)\b/i;

/** `line 3:20`, `line 3, column 5`, `line 3: unexpected token`. */
const MESSAGE_AFTER =
  /^:\d|^[,:]? \(?(?:at |in )?(?:col(?:umn)?|char(?:acter)?|pos(?:ition)?|offset):? ?\d|^: +(?:['‘"“]|(?:\S+ ){0,3}(?:\w*error|(?:un)?expected|undefined|not found)\b)/i;

/** Lines that are counted in something other than a block of source. */
const ELSEWHERE =
  /^ (?:of|in|from) (?:\w+ ){1,2}(?:end|bottom|log|output|error|traceback|trace|data|gist|repo|library|function|method)\b/i;

/** "After line 5" puts the code that it quotes on another line. */
const RELATIVE = /\b(?:after|before|above|below|under|between) $/i;

/** The phrases in one line of prose that are a person's words about a block. */
export function wordsIn(prose, row, pattern, budget) {
  const found = [];

  budget.spend(prose[row].pieces.length, "items");
  budget.spend(prose[row].text.length, "characters");

  for (const [index, piece] of prose[row].pieces.entries()) {
    const matches = piece.kind === "words" ? piece.text.matchAll(pattern) : [];

    for (const match of matches) {
      budget.spend(2 * MAX_PIECES, "items");

      const sentence = sentenceAround(prose[row], index, match);
      const { earlier, before, phrase, after } = sentence;

      payForPatterns(earlier + after, budget);

      const range = rangeOf(match);
      const mentions = `${before}${phrase}${after}`.match(pattern);

      if (
        !isMessage(sentence, prose, row, budget) &&
        !pointsElsewhere(sentence)
      ) {
        const quotes = [
          ...quotesIn(`${before} ${after}`, sentence.pieces),
          ...quotesBelow(sentence, prose.at(row + 1), budget),
        ];

        found.push({
          ...range,
          anchor: { container: piece.node, start: match.index, phrase },
          file: fileNamed(earlier, after),
          quotes: quotes.filter((quote) =>
            quote.replace(FILE, "").replace(pattern, "").trim()
          ),
          capitals: before.concat(" ", after).match(CAPITALS) ?? [],
          ownsQuotes:
            range.from === range.to &&
            mentions?.length === 1 &&
            !RELATIVE.test(before),
        });
      }
    }
  }
  return found;
}

function sentenceAround({ text, pieces }, index, match) {
  const [phrase] = match;
  const start = pieces[index].start + match.index;
  const end = start + phrase.length;

  const earlier = text.slice(Math.max(0, start - REACH), start);
  const before = earlier.split(SENTENCE_END).pop() ?? "";
  const [after] = text.slice(end, end + REACH).split(SENTENCE_END);

  return {
    earlier,
    before,
    phrase,
    after,
    pieces: pieces
      .slice(Math.max(0, index - MAX_PIECES), index + MAX_PIECES)
      .filter(
        (piece) =>
          piece.start + piece.text.length > start - before.length &&
          piece.start < end + after.length
      ),
  };
}

function isMessage({ earlier, before, phrase, after }, prose, row, budget) {
  // "Line 3:" may be a person's heading, but not in the middle of output.
  const isLabel = !earlier.trim() && after.startsWith(":");
  const lines = prose.slice(isLabel ? Math.max(0, row - 3) : row, row + 1);

  return (
    (phrase.startsWith("LINE") && after.startsWith(":")) ||
    MESSAGE_BEFORE.test(before) ||
    MESSAGE_AFTER.test(after) ||
    // People write "App.js, line 3" too, and the block's title settles that.
    lines.some(({ text }) => {
      const start = text.slice(0, REACH);

      payForPatterns(start, budget);
      return looksPrinted(start.replaceAll(", line ", " "));
    })
  );
}

function pointsElsewhere({ after, pieces }) {
  return ELSEWHERE.test(after) || pieces.some(({ kind }) => kind === "link");
}

/** "Line 3 of a.py", else the last file that was named, else the next. */
function fileNamed(before, after) {
  const [next] = after.matchAll(FILE);

  return next && OF_FILE.test(after.slice(0, next.index))
    ? next[0]
    : (before.match(FILE)?.pop() ?? next?.[0]);
}

/** "The fault is in line 52:", and then that line, in a block or in prose. */
function quotesBelow({ after }, below, budget) {
  if (!below || after.trim() !== ":") {
    return [];
  }

  const [{ kind, soleLine }] = below.pieces;
  const text = (kind === "block" ? (soleLine ?? "") : below.text).slice(
    0,
    REACH
  );

  payForPatterns(text, budget);
  return kind === "block"
    ? [text]
    : quotesIn(text, below.pieces.slice(0, MAX_PIECES));
}
