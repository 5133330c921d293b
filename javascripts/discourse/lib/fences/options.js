import { cookedOption } from "../forum/cooked";

export const MARK_KINDS = ["mark", "ins", "del"];

const readStart = (value) =>
  /^\d{1,9}$/.test(value) ? { start: Number(value) } : undefined;

const readNumbering = (value) => {
  const start = readStart(value);
  return start && { ...start, lines: true };
};

/** Of two keys that ask for the same thing, the later one here wins. */
export const READERS = new Map([
  ["linenums", readNumbering],
  [
    "showlinenumbers",
    (value) =>
      /^(true|false)$/i.test(value)
        ? { lines: /^t/i.test(value) }
        : readNumbering(value),
  ],

  ["startlinenumber", readStart],
  ["startfrom", readStart],
  ["start", readStart],
  [
    "lines",
    (value) =>
      /^(on|off)$/i.test(value) ? { lines: /n/i.test(value) } : undefined,
  ],

  [
    "overflow",
    (value) =>
      /^(wrap|scroll)$/i.test(value)
        ? { overflow: value.toLowerCase() }
        : undefined,
  ],

  [
    "title",
    (value) => {
      const title = decodeTitle(value);
      return title ? { title } : undefined;
    },
  ],

  ...MARK_KINDS.map((kind) => [
    kind,
    (value) => {
      const ranges = readRanges(value);
      return ranges && { [kind]: ranges };
    },
  ]),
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

/** Writes options in the form that survives cooking, in one fixed order. */
export function formatOptions(options) {
  const { lines, start, overflow, title } = options;

  return [
    ["lines", lines === undefined ? lines : lines ? "on" : "off"],
    ["start", start],
    ...MARK_KINDS.map((kind) => [kind, formatRanges(options[kind])]),
    ["overflow", overflow],
    ["title", title && escapeTitle(title)],
  ]
    .filter(([, value]) => value !== undefined)
    .map((pair) => pair.join("="));
}

export function formatRanges(ranges) {
  return ranges
    ?.map(({ from, to }) => (from === to ? from : `${from}-${to}`))
    .join(";");
}

/** Escapes no more than it must, so that a path stays readable. */
function escapeTitle(title) {
  return title.replace(/[^!-~]+|[,=%&\\"'`{}]/g, (text) =>
    Array.from(
      new TextEncoder().encode(text),
      (byte) => `%${byte.toString(16).toUpperCase()}`
    ).join("")
  );
}
