import { AI_FLAG } from "./cooking";
import { DIALECTS } from "./dialects";
import { MARK_KINDS, READERS, readOption } from "./options";
import { splitWords } from "./words";

const LANGUAGE = /^[\w+-]+(?=$|[\s,{[]|:(?!\\)|=\+)/;
const LANGUAGE_CLASS = /^\.(?!(lineanchors|sourcecode)$)[\w+-]+$/;

export function readIntent(info, getLanguage) {
  const written = info.replace(AI_FLAG, ",").trim();
  const header = rewriteHeader(written, getLanguage);
  let language = LANGUAGE.exec(header)?.[0] ?? "";
  let contradictory = false;
  const rest = header.slice(language.length);
  const words = splitWords(rest).map(readWord);
  const options = {};
  const bad = [];
  const unknown = [];
  const start = words.reduce((last, word) => word.asked?.start ?? last, 1);
  const asShown = words.some((word) => word.dialect?.asShown);
  // Another tool's title, such as `filename`, gives way to one of ours.
  const titled = words.some((word) => word.key === "title");

  for (const word of words) {
    const { text, key, asked, dialect, kind, braced } = word;
    const shift = braced && !asShown ? start - 1 : 0;

    if (asked && kind) {
      for (const { from, to } of asked[kind] ?? []) {
        (options[kind] ??= []).push({ from: from + shift, to: to + shift });
      }
    } else if (asked && !(dialect && asked.title && titled)) {
      contradictory ||= Object.entries(asked).some(
        ([name, value]) => (options[name] ?? value) !== value
      );
      Object.assign(options, asked);
    } else if (!language && LANGUAGE_CLASS.test(key)) {
      language = text.slice(1);
    } else if (dialect) {
      // With no value it is not taken for another component's, and gets a note.
      unknown.push({ ...word, value: undefined });
    } else {
      (READERS.has(key) ? bad : unknown).push(word);
    }
  }

  // An unknown name with more stuck to it may be anything: `{note}`, `a:b`.
  const recognised =
    !!getLanguage?.(language) ||
    (!(unknown[0] && rest.startsWith(unknown[0].text)) &&
      (words.some((word) => word.asked) ||
        (!!language && (header !== written || header[0] === "{"))));

  return { language, options, bad, unknown, contradictory, recognised };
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
