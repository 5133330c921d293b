import type { Overflow } from "../blocks/presentation.ts";
import { cookedOption } from "../forum/cooked.ts";

/** Both ends are included, and are the numbers shown. */
export interface LineRange {
  from: number;
  to: number;
}

export const MARK_KINDS = ["mark", "ins", "del"] as const;
export type MarkKind = (typeof MARK_KINDS)[number];

/** What an author asked for in the fence. Absent means not asked. */
export interface FenceOptions extends Partial<Record<MarkKind, LineRange[]>> {
  start?: number;
  lines?: boolean;
  overflow?: Overflow;
  title?: string;
}

/** Gives the options that a value asks for, or nothing if it is a bad value. */
type Reader = (value: string) => FenceOptions | undefined;

const readStart: Reader = (value) =>
  /^\d{1,9}$/.test(value) ? { start: Number(value) } : undefined;

const readNumbering: Reader = (value) => {
  const start = readStart(value);
  return start && { ...start, lines: true };
};

/** Of two keys that ask for the same thing, the later one here wins. */
export const READERS = new Map<string, Reader>([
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
        ? { overflow: value.toLowerCase() as Overflow }
        : undefined,
  ],
  [
    "title",
    (value) => {
      const title = decodeTitle(value);
      return title ? { title } : undefined;
    },
  ],
  ...MARK_KINDS.map((kind): [string, Reader] => [
    kind,
    (value) => {
      const ranges = readRanges(value);
      return ranges && { [kind]: ranges };
    },
  ]),
]);

/** Reads the options that cooking left on `pre` as `data-code-*`. */
export function readFenceOptions(pre: HTMLElement): FenceOptions {
  return readOptions((key) => cookedOption(pre, key));
}

/** Reads the options from any source of values by lower-case key. */
export function readOptions(
  valueOf: (key: string) => string | null | undefined
): FenceOptions {
  const options: FenceOptions = {};
  for (const key of READERS.keys()) {
    const value = valueOf(key);
    if (value) {
      Object.assign(options, readOption(key, value));
    }
  }
  return options;
}

/** Gives nothing for a bad value, or for another component's key. */
export function readOption(
  key: string,
  value: string
): FenceOptions | undefined {
  return READERS.get(key)?.(unquote(value));
}

/** Each end goes alone: cooking cuts `"my app.js"` down to `"my`. */
function unquote(value: string): string {
  const mark = /^["'“‘]/.exec(value)?.[0];
  return mark ? value.slice(1).replace(/["'”’]$/, "") : value;
}

/** Reads `2;5-7`. */
function readRanges(value: string): LineRange[] | undefined {
  const ranges: LineRange[] = [];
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
function decodeTitle(value: string): string {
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
export function formatOptions(options: FenceOptions): string[] {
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

export function formatRanges(ranges?: LineRange[]): string | undefined {
  return ranges
    ?.map(({ from, to }) => (from === to ? from : `${from}-${to}`))
    .join(";");
}

/** Escapes no more than it must, so that a path stays readable. */
function escapeTitle(title: string): string {
  return title.replace(/[^!-~]+|[,=%&\\"'`{}]/g, (text) =>
    Array.from(
      new TextEncoder().encode(text),
      (byte) => `%${byte.toString(16).toUpperCase()}`
    ).join("")
  );
}
