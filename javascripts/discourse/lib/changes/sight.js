// Scrolls to a comparison's first change. It may be below a block's cut, or past
// its right edge, where the old line and the new one would look the same.
import { allBlocks } from "../blocks/elements";
import { indentationOf } from "../blocks/text";
import { layOutAround, scrollToLine } from "../layout/scrolling";
import { scrollPageTo, visiblePart } from "../layout/viewport";
import { ADDED, isComparing, REMOVED } from "./comparison";
import { changedWordsIn, rangeIn } from "./emphasis";

/** Keeps a change clear of the buttons that stick to the window's edges. */
const ROOM = { above: 48, below: 96 };

export function scrollToChange(code) {
  const row = firstRowOf(code);

  layOutAround(code, row);
  scrollSideways(code);

  if (!isChangeInSight(code)) {
    scrollToLine(code, row);
  }

  const { top, bottom } = boxOfChange(code);
  const lines = (code.firstElementChild ?? code).getBoundingClientRect();

  scrollPageTo(code, {
    top: Math.max(lines.top, top - ROOM.above),
    bottom: Math.min(lines.bottom, bottom + ROOM.below),
  });
}

/** Around a switch of wrapping. Only the block that was pressed may move the page. */
export function keepChangesInSight(pressed, rewrap) {
  const blocks = allBlocks(document)
    .filter(isComparing)
    .filter(isChangeInSight);

  rewrap();
  blocks.forEach((code) =>
    code === pressed ? scrollToChange(code) : scrollSideways(code)
  );
}

function isChangeInSight(code) {
  return visiblePart(code, boxOfChange(code)) !== undefined;
}

function scrollSideways(code) {
  const change = boxOfChange(code);
  const gutter = parseFloat(getComputedStyle(code).scrollPaddingLeft);
  const left = code.getBoundingClientRect().left + gutter;
  const width = code.clientWidth - gutter;
  const start = change.left - left;

  // Of a long change, the beginning will do.
  if (start < 0 || start + Math.min(change.width, width / 2) > width) {
    code.scrollBy({ left: start - width / 3, behavior: "instant" });
  }
}

function firstRowOf(code) {
  return code.querySelector(`${REMOVED}, ${ADDED}`);
}

/** Around the first changed words of the old line and the new, or else the first row's text. */
function boxOfChange(code) {
  const row = firstRowOf(code);
  let line = row;

  while (line?.matches(REMOVED)) {
    line = line.nextElementSibling;
  }

  const [first, second = first] = [
    row.querySelector("span.lines-removed-words"),
    line?.matches(ADDED) ? changedWordsIn(line)[0] : undefined,
  ].flatMap((words) => words?.getBoundingClientRect() ?? []);

  return first ? around(first, second) : boxOfText(row);
}

function boxOfText(row) {
  const text = row.textContent.trimEnd();

  // A removed line has no text of its own, and nor has a blank one.
  const afterIndentation = text
    ? rangeIn(row, { start: indentationOf(text).length, end: text.length })
    : (row.lastElementChild ?? row);

  return afterIndentation.getBoundingClientRect();
}

function around(upper, lower) {
  const left = Math.min(upper.left, lower.left);
  const right = Math.max(upper.right, lower.right);

  return new DOMRect(left, upper.top, right - left, lower.bottom - upper.top);
}
