import { AI_FLAG } from "./cooking";
import { DIALECTS } from "./dialects";
import { MARK_KINDS, READERS, readOption } from "./options";
import { splitWords } from "./words";

const LANGUAGE = /^[\w+-]+(?=$|[\s,{[]|:(?!\\)|=\+)/;
const LANGUAGE_CLASS = /^\.(?!(lineanchors|sourcecode)$)[\w+-]+$/;

export function readIntent(info, getLanguage) {
  const written = info.replace(AI_FLAG, ",").trim();
  const header = rewriteHeader(written, getLanguage);
  const firstWord = LANGUAGE.exec(header)?.[0] ?? "";
  const rest = header.slice(firstWord.length);
  const words = splitWords(rest).map(readWord);
  const sorted = sortWords(words, firstWord);
  const { language, unknown } = sorted;

  // An unknown name with more stuck to it may be anything: `{note}`, `a:b`.
  const runsOn = unknown.length > 0 && rest.startsWith(unknown[0].text);
  const hasOptions = words.some((word) => word.asked);
  const isForeign =
    language !== "" && (header !== written || header.startsWith("{"));
  const recognised =
    Boolean(getLanguage?.(language)) || (!runsOn && (hasOptions || isForeign));

  return { ...sorted, recognised };
}

/** Sorts a header's words into options, a language, and what is left over. */
function sortWords(words, language) {
  const options = {};
  const bad = [];
  const unknown = [];
  let contradictory = false;

  const start = words.reduce((last, word) => word.asked?.start ?? last, 1);
  const countsAsShown = words.some((word) => word.dialect?.asShown);
  const hasOwnTitle = words.some((word) => word.key === "title");

  for (const word of words) {
    const { text, key, asked, dialect, kind, braced } = word;
    // Another tool's title, such as `filename`, gives way to one of ours.
    const givesWay = hasOwnTitle && dialect && asked?.title;

    if (asked && kind) {
      const shift = braced && !countsAsShown ? start - 1 : 0;
      const ranges = (asked[kind] ?? []).map(({ from, to }) => ({
        from: from + shift,
        to: to + shift,
      }));

      options[kind] = [...(options[kind] ?? []), ...ranges];
    } else if (asked && !givesWay) {
      contradictory ||= contradicts(options, asked);
      Object.assign(options, asked);
    } else if (!language && LANGUAGE_CLASS.test(key)) {
      language = text.slice(1);
    } else if (dialect) {
      // With no value it is not taken for another component's, and gets a note.
      unknown.push({ ...word, value: undefined });
    } else if (READERS.has(key)) {
      bad.push(word);
    } else {
      unknown.push(word);
    }
  }

  return { language, options, bad, unknown, contradictory };
}

function contradicts(options, asked) {
  const values = new Map(Object.entries(options));

  return Object.entries(asked).some(
    ([name, value]) => values.has(name) && values.get(name) !== value
  );
}

function rewriteHeader(header, getLanguage) {
  for (const dialect of DIALECTS) {
    for (const rewrite of dialect.header ?? []) {
      const name = header.match(rewrite[0])?.groups?.language;
      if (name === undefined || getLanguage?.(name || "text")) {
        header = header.replace(...rewrite);
      }
    }
  }

  return header;
}

function readWord(word) {
  const matches = ([pattern]) => pattern.test(word.text);
  const dialect = DIALECTS.find((each) => each.words?.some(matches));
  const rewrite = dialect?.words?.find(matches);
  const [key, value = ""] = rewrite
    ? word.text.replace(...rewrite).split(/=(.*)/)
    : [word.key, word.value];
  const kind = MARK_KINDS.find((name) => name === key);
  // Each tool has its own separators between the lines of a mark.
  const lines = kind && value.match(/[^\s,;"'[\]{}]+/g)?.join(";");
  const asked = readOption(key, lines ?? value);

  return { ...word, asked, dialect, kind, braced: value[0] === "{" };
}
