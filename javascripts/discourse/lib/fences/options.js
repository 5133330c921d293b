import { cookedOption } from "../forum/cooked";

export const MARK_KINDS = ["mark", "ins", "del"];

const readStart = (value) =>
  /^\d{1,9}$/.test(value) ? { start: Number(value) } : undefined;

const readNumbering = (value) => {
  const start = readStart(value);
  return start && { ...start, lines: true };
};

const readShowLineNumbers = (value) =>
  /^(true|false)$/i.test(value)
    ? { lines: value.toLowerCase() === "true" }
    : readNumbering(value);

const readLines = (value) =>
  /^(on|off)$/i.test(value)
    ? { lines: value.toLowerCase() === "on" }
    : undefined;

const readOverflow = (value) => {
  const overflow = value.toLowerCase();
  return overflow === "wrap" || overflow === "scroll"
    ? { overflow }
    : undefined;
};

const readTitle = (value) => {
  const title = decodeTitle(value);
  return title ? { title } : undefined;
};

function marksReader(kind) {
  return (value) => {
    const ranges = readRanges(value);
    return ranges && { [kind]: ranges };
  };
}

/** Of two keys that ask for the same thing, the later one here wins. */
export const READERS = new Map([
  ["linenums", readNumbering],
  ["showlinenumbers", readShowLineNumbers],
  ["startlinenumber", readStart],
  ["startfrom", readStart],
  ["start", readStart],
  ["lines", readLines],
  ["overflow", readOverflow],
  ["title", readTitle],
  ["mark", marksReader("mark")],
  ["ins", marksReader("ins")],
  ["del", marksReader("del")],
]);

/** Reads the options that cooking left on `pre` as `data-code-*`. */
export function readFenceOptions(pre) {
  return readOptions((key) => cookedOption(pre, key));
}

/** Reads the options from any source of values by lower-case key. */
export function readOptions(valueOf) {
  const options = {};
  for (const key of READERS.keys()) {
    const value = valueOf(key);
    if (value) {
      Object.assign(options, readOption(key, value));
    }
  }
  return options;
}

/** Gives nothing for a bad value, or for another component's key. */
export function readOption(key, value) {
  return READERS.get(key)?.(unquote(value));
}

/** Each end goes alone: cooking cuts `"my app.js"` down to `"my`. */
function unquote(value) {
  const mark = /^["'“‘]/.exec(value)?.[0];
  return mark ? value.slice(1).replace(/["'”’]$/, "") : value;
}

/** Reads `2;5-7`. */
function readRanges(value) {
  const ranges = [];
  for (const piece of value.replace(/;$/, "").split(";")) {
    const [, from, to = from] =
      /^(\d{1,15})(?:-(\d{1,15}))?$/.exec(piece) ?? [];
    if (!from || Number(from) > Number(to)) {
      return;
    }
    ranges.push({ from: Number(from), to: Number(to) });
  }
  return ranges;
}

/**
 * Cooking cuts a value at a space, a comma or `=`, so these arrive escaped.
 * Characters that reorder text could disguise a file's name, and core's
 * warning about them does not reach attributes.
 */
function decodeTitle(value) {
  return value
    .replace(/(%[\da-f]{2})+/gi, (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        return escapes.replaceAll("%20", " ");
      }
    })
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd")
    .trim();
}
