import { MARK_KINDS } from "./options";

/** A post has at most this many characters, so no block has more lines. */
const MAX_LINES = 150_000;

/** Gives a range of the numbers shown one kind of mark, or none. */
export function marked(options, range, kind) {
  return mapMarks(options, (ranges, name) =>
    name === kind
      ? [...ranges, range]
      : ranges.flatMap(({ from, to }) => [
          { from, to: Math.min(to, range.from - 1) },
          { from: Math.max(from, range.to + 1), to },
        ])
  );
}

/** Keeps each mark with its line. A line that has no new number is gone. */
export function movedMarks(options, newNumberOf) {
  const first = options.start ?? 1;

  return mapMarks(options, (ranges) => {
    const moved = [];

    for (const { from, to } of ranges) {
      const last = Math.min(to, first + MAX_LINES);
      for (let line = Math.max(from, first); line <= last; line++) {
        const number = newNumberOf(line);
        if (number !== undefined) {
          moved.push({ from: number, to: number });
        }
      }
    }

    return moved;
  });
}

/** A kind that is left with no lines is `undefined`, which an edit removes. */
function mapMarks(options, change) {
  const result = { ...options };

  for (const kind of MARK_KINDS) {
    const ranges = normalize(change(normalize(options[kind] ?? []), kind));
    result[kind] = ranges.length > 0 ? ranges : undefined;
  }

  return result;
}

/** Sorts ranges, joins those that touch, and drops the empty ones. */
function normalize(ranges) {
  const joined = [];

  for (const { from, to } of [...ranges].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && from <= last.to + 1) {
      last.to = Math.max(last.to, to);
    } else if (from <= to) {
      joined.push({ from, to });
    }
  }

  return joined;
}
