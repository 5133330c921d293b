import {
  type FenceOptions,
  isOptionKey,
  type LineRange,
  MARK_KINDS,
  type MarkKind,
  readOption,
  readRanges,
  unquote,
} from "./options.ts";
import { splitWords, type Word } from "./words.ts";

/** What an author meant by a header, whichever tool it was written for. */
export interface Intent {
  /** Empty if the header names none. */
  language: string;
  options: FenceOptions;
  /** Our options, with values that cannot be used. */
  bad: Word[];
  /** Everything else, which may belong to another component. */
  unknown: Word[];
  /** Whether it gives one option two different values. */
  contradictory: boolean;
}

const LANGUAGE = /^[\w+-]+(?=$|[\s,:{])/;
const LANGUAGE_CLASS = /^\.(?!(lineanchors|sourcecode)$)[\w+-]+$/;

const SWITCHES: [RegExp, FenceOptions][] = [
  [
    /^(\.number-?lines|showlinenumbers|linenums|:line-numbers)$/i,
    { lines: true },
  ],
  [/^:no-line-numbers$/i, { lines: false }],
  [/^wrap(="?(true|on)"?)?$/i, { overflow: "wrap" }],
  [/^wrap="?(false|off)"?$/i, { overflow: "scroll" }],
];

interface Marks {
  kind: MarkKind;
  ranges: LineRange[];
  /** Other tools count from the block's first line, whatever its number. */
  countFromOne: boolean;
}

export function readIntent(info: string): Intent {
  const header = info.trim();
  const intent: Intent = {
    language: LANGUAGE.exec(header)?.[0] ?? "",
    options: {},
    bad: [],
    unknown: [],
    contradictory: false,
  };
  const { options } = intent;
  const allMarks: Marks[] = [];

  for (const word of splitWords(header.slice(intent.language.length))) {
    const marks = readMarks(word);
    const asked = readWord(word);

    if (marks) {
      allMarks.push(marks);
    } else if (asked) {
      intent.contradictory ||= Object.entries(asked).some(
        ([key, value]) =>
          (options[key as keyof FenceOptions] ?? value) !== value
      );
      Object.assign(options, asked);
    } else if (!intent.language && LANGUAGE_CLASS.test(word.key)) {
      intent.language = word.text.slice(1);
    } else {
      intent[isOptionKey(word.key) ? "bad" : "unknown"].push(word);
    }
  }

  for (const { kind, ranges, countFromOne } of allMarks) {
    const shift = countFromOne ? (options.start ?? 1) - 1 : 0;
    (options[kind] ??= []).push(
      ...ranges.map(({ from, to }) => ({ from: from + shift, to: to + shift }))
    );
  }

  return intent;
}

function readWord({ text, key, value = "" }: Word): FenceOptions | undefined {
  return (
    SWITCHES.find(([pattern]) => pattern.test(text))?.[1] ??
    readOption(key === ":line-numbers" ? "linenums" : key, value)
  );
}

function readMarks({ text, key, value }: Word): Marks | undefined {
  const list = unquote(value ?? text);
  const inBraces = /^\{(.*)\}$/.exec(value ?? text)?.[1];
  const foreign = value === undefined ? !!inBraces : key === "hl_lines";
  const kind = foreign ? "mark" : MARK_KINDS.find((name) => name === key);
  const ranges = readRanges((inBraces ?? list).trim().replace(/[\s,;]+/g, ";"));

  return (
    kind && ranges && { kind, ranges, countFromOne: foreign || !!inBraces }
  );
}
