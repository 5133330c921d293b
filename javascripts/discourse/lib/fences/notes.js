import { formatRanges } from "./format";
import { reviewHeader } from "./header";
import { MARK_KINDS } from "./options";

const EXAMPLES = {
  start: "10",
  lines: "off",
  overflow: "wrap",
  title: "my%20app.js",
  ranges: "2;5-7",
};

/** Everything that an author should know about one block's header. */
export function notesFor(info, lineCount, context) {
  const review = reviewHeader(info, context);

  return review
    ? [headerNotes, badValueNotes, rangeNotes, ignoredNotes].flatMap((find) =>
        find(review, lineCount)
      )
    : [];
}

/**
 * Spares most drafts a second parse at every keystroke. A header that suits a
 * block of one line suits every block.
 */
export function mayNeedNotes(markdown, context) {
  return headerLikeLines(markdown).some(
    (info) => notesFor(info, 1, context).length > 0
  );
}

/** Every header, and whatever else follows a run of backticks or tildes. */
export function headerLikeLines(markdown) {
  return Array.from(
    markdown.matchAll(/(?:`{3,}|~{3,})([^\n]*)/g),
    (match) => match[1]
  );
}

function headerNotes({ survives, conversion }) {
  if (survives) {
    return [];
  }

  return conversion
    ? [{ key: "convertible", example: conversion }]
    : [{ key: "unreadable", example: "js start=10, mark=12;14-16" }];
}

function badValueNotes({ bad }) {
  return bad.map(({ key, text }) => {
    const isMark = MARK_KINDS.some((kind) => kind === key);
    // What remains are other tools' spellings of `start`.
    const name = isMark || key in EXAMPLES ? key : "start";
    const form = isMark ? "ranges" : name;

    return {
      key: `bad_value.${form}`,
      values: { option: text },
      example: `${name}=${EXAMPLES[form]}`,
    };
  });
}

function rangeNotes({ options }, lineCount) {
  const first = options.start ?? 1;
  const last = first + lineCount - 1;

  return MARK_KINDS.flatMap((kind) => {
    const outside = formatRanges(
      options[kind]?.filter(({ from, to }) => from < first || to > last)
    );

    return outside && lineCount > 0
      ? {
          key: "out_of_range",
          values: { option: `${kind}=${outside}` },
          example: `${kind}=${formatRanges([{ from: first, to: last }])}`,
        }
      : [];
  });
}

/** Core reads `ai`, and any `key=value` reaches the page for a component. */
function ignoredNotes({ unknown, survives, conversion }) {
  const words = unknown
    .filter(({ text, value }) => !value && text !== "ai")
    .map((word) => word.text);

  return words.length > 0 && (survives || conversion)
    ? [{ key: "ignored", values: { option: words.join(" ") } }]
    : [];
}
