/** Python repeats nothing for code that was typed in: the next place follows. */
const nextRow = ({ below: [next] }) => (next?.place ? undefined : next);

/** People often stop copying just before the caret. */
const aboveCaret = (context) =>
  /^[\s~]*\^/.test(context.below[1]?.text ?? "^")
    ? nextRow(context)
    : undefined;

/** What `pattern` captures as `code`, in the first row that it fits. */
function codeIn(rows, pattern) {
  for (const { row, text } of rows) {
    const code = pattern.exec(text)?.groups?.code;

    if (code) {
      return { row, text: code };
    }
  }
}

function restOfRow(pattern) {
  return ({ rest }) => codeIn([rest], pattern);
}

/** For a margin that captures a number, and then the line that has it. */
function afterMargin(margin) {
  return ({ below, number }) => {
    const found = below.find(
      ({ text }) => Number(margin.exec(text)?.[1]) === number
    );
    return found && { row: found.row, text: found.text.replace(margin, "") };
  };
}

/** pytest shows a function with `>` at the line, or with `--tb=short` that line alone. */
const markedByPytest = (context) =>
  context.rest.text.startsWith(": in ")
    ? nextRow(context)
    : codeIn(context.above, /^> {3}(?<code>.*)/);

/** R stops repeating a line at the fault, and does not say that it has. */
const cutShortByR = (context) => {
  const found = afterMargin(/^(\d+): /)(context);
  return found && { row: found.row, text: `${found.text}…` };
};

/** `12 | code`. There rustc also draws the edge of a span of several lines. */
const afterBar = afterMargin(/^(\d+) *\|(?: +[|/](?= ))*/);

/** `---> 12 code`. In prose, the arrow is cooked to a dash or to `→`. */
const ARROW = /^(?:[-–—]+>|→) *(\d+) /;

/** `main.rs:77:20`, without its folders, between the given surroundings. */
function fileAndLine(before, after) {
  const name = String.raw`[^\s/\\:]`;
  const place = String.raw`${name}+:(\d+)(?::\d+)?(?=${after})`;

  // `12:30` is a time or a range. `before` is slow to test, so it comes last.
  return new RegExp(
    String.raw`(?<![^\s/\\])(?!\d+:)(?=${place})${before}${place}`
  );
}

/** The first that fits a row is taken. */
export const ERROR_FORMATS = {
  python: {
    place: /(?<=["”], )line (\d+)(?=, in|\s*$)/,
    excerpts: [nextRow],
  },
  pythonWarning: {
    place: fileAndLine("", ": \\w*[a-z]Warning: "),
    excerpts: [nextRow],
  },
  ipythonCell: {
    place: /(?<=Cell In ?\[\d+\],? )line (\d+)/,
    excerpts: [afterMargin(ARROW), aboveCaret],
  },
  ipythonFile: {
    place: fileAndLine("(?<=File .{0,300})", ", in |\\s*$"),
    excerpts: [afterMargin(ARROW), aboveCaret],
  },
  // Before version 8, nothing but the arrow has the number.
  ipythonArrow: {
    place: /(?=[-–—→])(?<=^\s*)(?:[-–—]+>|→) *(\d+)(?= )/,
    excerpts: [restOfRow(/(?<code>.*)/)],
  },
  pytest: {
    place: fileAndLine("(?=\\S*\\.py:)", ":(?: in \\S+| [\\w.]+)?\\s*$"),
    excerpts: [markedByPytest],
  },
  ruby: {
    place: fileAndLine("", ":in "),
    excerpts: [aboveCaret],
  },
  r: {
    place: fileAndLine("(?=\\S*(?:\\.[Rr]|<text>):)", ": \\D"),
    excerpts: [cutShortByR],
  },
  gccClangJavac: {
    place: fileAndLine("", ": \\D"),
    excerpts: [afterBar, aboveCaret],
  },
  rustc: {
    place: fileAndLine("(?<=(?:[-–]>|→|:::) .{0,300})", "\\s*$"),
    excerpts: [afterBar],
  },
  tsc: {
    place: fileAndLine("", " - error TS"),
    excerpts: [afterMargin(/^(\d+) /)],
  },
  node: {
    place: fileAndLine("(?=\\S*(?:[jt]sx?|eval]|stdin]):)", "\\s*$"),
    excerpts: [aboveCaret],
  },
  postgresql: {
    place: /\bLINE (\d+)(?=: )/,
    excerpts: [restOfRow(/:(?<code>.*)/)],
  },
  bash: {
    place: /(?<=: )line (\d+)(?=: `)/,
    excerpts: [restOfRow(/`(?<code>.*)['’]\s*$/)],
  },
};
