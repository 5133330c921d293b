// Made-up posts, in the proportions of 24,445 code blocks on 11 public forums.
import { picker } from "../test/helpers/random.js";
import { serverLog } from "./logs.js";
import { code, escape, PROSE, source } from "./posts.js";

const POST_COUNT = 126;

/** The share of blocks that have at most so many lines. */
const LENGTHS = [
  [0, 1],
  [0.2, 1.4],
  [0.25, 2],
  [0.5, 6],
  [0.75, 15],
  [0.9, 34],
  [0.99, 166],
  [1, 300],
];

const SHARES = { noLanguage: 0.61, noClass: 0.27, tooWide: 0.45, log: 0.25 };

// Three posts in four have one block.
const BLOCKS_IN_POST = [1, 1, 2, 1, 1, 1, 3, 1, 1, 1, 2, 1];

/** As many columns as fit a post on a desktop, beside a gutter. */
const COLUMNS = 68;

export function typicalPosts() {
  const pick = picker(POST_COUNT);
  const counts = Array.from(
    { length: POST_COUNT },
    (_, at) => BLOCKS_IN_POST[at % BLOCKS_IN_POST.length]
  );
  const blocks = typicalBlocks(
    counts.reduce((total, count) => total + count),
    pick
  );
  const prose = () => PROSE.repeat(pick([1, 1, 2, 3]));

  return counts.map((count) =>
    blocks
      .splice(0, count)
      .reduce((html, block) => html + block + prose(), PROSE)
  );
}

function typicalBlocks(count, pick) {
  const [lengths, widths, kinds, fences] = [0, 1, 2, 3].map(() =>
    shuffledShares(count, pick)
  );

  return lengths.map((share, at) => {
    const length = lengthAt(share);
    const text =
      kinds[at] < SHARES.log
        ? serverLog(length)
        : source("postcss/lib/parser.js", 30 + at, length);

    return fenced(fitted(text, widths[at] < SHARES.tooWide), fences[at]);
  });
}

/** Even steps from 0 to 1, which give true proportions where chance would not. */
function shuffledShares(count, pick) {
  const left = Array.from({ length: count }, (_, at) => (at + 0.5) / count);

  return Array.from(
    { length: count },
    () => left.splice(left.indexOf(pick(left)), 1)[0]
  );
}

function lengthAt(share) {
  const next = LENGTHS.findIndex(([upTo]) => upTo >= share);
  const [[from, least], [to, most]] = LENGTHS.slice(next - 1);

  return Math.round(least * (most / least) ** ((share - from) / (to - from)));
}

/** Cuts every line to the post's width, and then makes one overflow if `wide`. */
function fitted(text, wide) {
  const [first, ...rest] = text
    .split("\n")
    .map((line) => line.replaceAll("\t", "    ").slice(0, COLUMNS));
  const opening = first.trim() ? first : "// What I have so far";

  return [
    wide ? opening.padEnd(2 * COLUMNS, " // and so on") : opening,
    ...rest,
  ].join("\n");
}

function fenced(text, share) {
  if (share < SHARES.noLanguage) {
    return `<pre><code class="lang-auto">${escape(text)}</code></pre>`;
  }

  return share < SHARES.noLanguage + SHARES.noClass
    ? `<pre><code>${escape(text)}</code></pre>`
    : code("js", text);
}
