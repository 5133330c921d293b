import { MARK_KINDS } from "../fences/options";

/** A sign for the eye and a role for screen readers, besides the colour. */
export const CUES = {
  mark: { sign: "›", role: "mark" },
  ins: { sign: "+", role: "insertion" },
  del: { sign: "−", role: "deletion" },
};

/** Applies the author's `mark`, `ins` and `del`. Returns the lines that took one. */
export function markLines(lines, fence) {
  const marked = [];

  for (const kind of MARK_KINDS) {
    for (const line of linesIn(lines, fence[kind] ?? [], fence.start ?? 1)) {
      line.classList.add(`lines-${kind}`);
      line.dataset.sign = CUES[kind].sign;
      line.setAttribute("role", CUES[kind].role);
      marked.push(line);
    }
  }

  return marked;
}

/** Visits each line once, however many ranges cover it and however far. */
function linesIn(lines, ranges, first) {
  let next = 0;

  return [...ranges]
    .sort((a, b) => a.from - b.from)
    .flatMap(({ from, to }) => {
      const start = Math.max(next, from - first);
      next = Math.max(next, to - first + 1);
      return lines.slice(start, next);
    });
}
