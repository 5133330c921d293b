import { MARK_KINDS } from "./options";

/** Writes options in the form that survives cooking, in one fixed order. */
export function formatOptions(options) {
  const { lines, start, overflow, title } = options;
  const onOrOff = lines ? "on" : "off";

  return [
    ["lines", lines === undefined ? undefined : onOrOff],
    ["start", start],
    ...MARK_KINDS.map((kind) => [kind, formatRanges(options[kind])]),
    ["overflow", overflow],
    ["title", title && escapeTitle(title)],
  ]
    .filter(([, value]) => value !== undefined)
    .map((pair) => pair.join("="));
}

/** Whether two sets of options would be written alike. */
export function sameOptions(a, b) {
  return formatOptions(a).join() === formatOptions(b).join();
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
