const restOfLine = ([rest]) => ({ offset: 0, text: rest });

const nextLine = ([, next]) => (next ? { offset: 1, text: next } : undefined);

/** People often stop copying just before the caret. */
const aboveCaret = (after, number) =>
  /^[\s~]*\^/.test(after[2] ?? "^") ? nextLine(after, number) : undefined;

/** For a margin that captures a number, and then the line that has it. */
function afterMargin(margin) {
  return (after, number) => {
    for (const [offset, line] of after.entries()) {
      const match = margin.exec(line);

      if (match && Number(match[1]) === number) {
        return { offset, text: line.slice(match[0].length) };
      }
    }
  };
}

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

/** The first that fits a line is taken. */
export const ERROR_FORMATS = {
  python: {
    place: /(?<=["”], )line (\d+)(?=, in|\s*$)/,
    excerpts: [nextLine],
  },
  pythonWarning: {
    place: fileAndLine("", ": \\w*[a-z]Warning: "),
    excerpts: [nextLine],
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
    excerpts: [restOfLine],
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
    excerpts: [([rest]) => ({ offset: 0, text: rest.slice(1) })],
  },
};
