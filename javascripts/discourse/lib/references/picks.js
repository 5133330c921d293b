// From picked lines to a link, and from a link to lines on the page.
import { lineCountOf, linesOf } from "../blocks/elements";
import { splitLines, textOf } from "../blocks/text";
import { createElement } from "../dom";
import { findPost } from "../forum/posts";
import { scrollToLine } from "../layout/scrolling";
import { indexesOf, numbersOf } from "../picking/pick";
import { clamp, findLink, linkTo } from "./find";
import { toFragment } from "./fragment";
import { readBlocks, sourceOf } from "./source-blocks";

let lastAnchor;

function sourceLinesOf(pick) {
  const block = sourceOf(pick.code, settings);
  return block && clamp(block, numbersOf(pick));
}

export function pathToLines(lines) {
  return `${lines.block.post.url}#${toFragment(linkTo(lines))}`;
}

/** The path that leads to a pick's lines, in the post that they belong to. */
export function pathToPick(pick) {
  const lines = sourceLinesOf(pick);
  return lines && pathToLines(lines);
}

/** A link's lines on the page. */
export function pickForLink(link) {
  const article = findPost(link.postId);
  const blocks = article ? readBlocks(article, link.postId, settings) : [];
  const found = findOnPage(blocks, link);

  // A block past a limit has no lines to mark.
  if (!found || !lineCountOf(found.block.code)) {
    return undefined;
  }

  const { code, firstNumber } = found.block;

  return {
    code,
    anchor: found.from - firstNumber,
    head: found.to - firstNumber,
    changed: found.changed,
  };
}

/** Links from 1.1.0 have the fingerprint of the text with placeholders filled in. */
function findOnPage(blocks, link) {
  const posted = findLink(blocks, link);

  if (posted && !posted.changed) {
    return posted;
  }

  const shown = findLink(
    blocks.map((block) => ({
      ...block,
      lines: splitLines(textOf(block.code)),
    })),
    link
  );

  return shown && !shown.changed ? shown : posted;
}

/**
 * Brings picked lines into view inside their block, and leaves an element with
 * the link's id in the first, for core to scroll the page to. There it follows
 * the line when estimates above it are corrected.
 */
export function revealPick(pick, id) {
  const { code } = pick;
  const line = linesOf(code)[indexesOf(pick).from];

  openDetailsAround(code);
  code.scrollLeft = 0;
  scrollToLine(code, line);

  const anchor = createElement("span", { className: "lines-anchor", id });

  lastAnchor?.deref()?.remove();
  lastAnchor = new WeakRef(anchor);
  line.prepend(anchor);
}

function openDetailsAround(element) {
  const details = element.parentElement?.closest("details");

  if (details) {
    details.open = true;
    openDetailsAround(details);
  }
}
