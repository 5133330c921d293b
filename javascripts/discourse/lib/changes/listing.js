import { isOutput } from "../blocks/output";

/** Lines with none, such as blank ones and lone brackets, are in any code. */
const WORD = /[\p{L}\p{N}]/u;

/** A call or an assignment, an end of a statement, a tag, a key, SQL, a command. */
const SIGNS_OF_CODE = [
  /\w[(=]| (=|[+:]=|<-) /,
  /[;{,\\]$|^[a-z].*(:| do)$|^end$/,
  /^<\/?\w/,
  /^(- )?"?[a-z][\w.-]*"? ?: (\S+|["'[].*)$|^- \S+$/,
  /^(select|from|where|join|and|order by|group by|import|sudo|cd)\b/i,
  /^[a-z][\w-]+ (\S+ )?--?[a-z]/,
];

/** Without a language, this share of a block's lines must have such a sign. */
const MIN_SIGNS = 0.4;

/** A block shows its kind early, and a line needs no more to show it. */
const SAMPLE_LINES = 200;
const SAMPLE_COLUMNS = 240;

/** Pays for one pass over these lines. */
export function payForReading(lines, budget) {
  budget.spend(lines.length, "items");
  budget.spend(lengthOf(lines), "characters");
}

export function lengthOf(texts) {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

/** The lines that tell one piece of code from another, without indentation. */
export function tellingLines(lines) {
  return lines.filter((line) => WORD.test(line)).map((line) => line.trim());
}

/**
 * Two runs of a program print much the same, as two tables or drawings are much
 * the same, so it is not enough that a block is no known kind of log.
 */
export function isCode({ lines, language }, budget) {
  const start = lines.slice(0, SAMPLE_LINES);

  payForReading(start, budget);
  budget.spend(start.length, "patterns");

  if (isOutput(start)) {
    return false;
  }

  const sample = tellingLines(start);
  return (
    !!language ||
    sample.filter(hasSignOfCode).length >= sample.length * MIN_SIGNS
  );
}

function hasSignOfCode(line) {
  return SIGNS_OF_CODE.some((sign) => sign.test(line.slice(0, SAMPLE_COLUMNS)));
}
