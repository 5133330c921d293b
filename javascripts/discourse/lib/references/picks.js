import { create, lineCountOf, linesOf } from "../blocks/elements";
import { findPost } from "../forum/posts";
import { scrollToLine } from "../layout/scrolling";
import { indexesOf, numbersOf } from "../picking/pick";
import { findLink, linkTo } from "./find";
import { toFragment } from "./fragment";
import { homeOf, readBlock, readBlocks } from "./homes";

// From picked lines to a link, and from a link to lines on the page.

/** For a block in a quote or a onebox, the block that its lines are from. */
export const origins = new WeakMap();

function foundBy(pick) {
  const { code } = pick;
  const block = homeOf(code) ? readBlock(code, settings) : origins.get(code);

  return block && { block, ...numbersOf(pick) };
}

export function pathTo(found) {
  return `${found.block.post.url}#${toFragment(linkTo(found))}`;
}

/** The path that leads to a pick's lines, in the post that they belong to. */
export function pathOf(pick) {
  const found = foundBy(pick);
  return found && pathTo(found);
}

/** A link's lines on the page. */
export function pickOf(link) {
  const article = findPost(link.postId);
  const found =
    article && findLink(readBlocks(article, link.postId, settings), link);

  // A block past a limit has no lines to mark.
  if (found && lineCountOf(found.block.code)) {
    const { block, from, to, changed } = found;
    const { code, first } = block;

    return { code, anchor: from - first, head: to - first, changed };
  }
}

/** The same lines, in a post that core has rendered anew, edited or not. */
export function pickAnew(old) {
  const pick = homeOf(old.code) && pickOf(linkTo(foundBy(old)));
  return pick && { ...pick, changed: pick.changed || old.changed };
}

/**
 * Brings picked lines into view inside their block, and leaves an element with
 * the link's id in the first, for core to scroll the page to. There it follows
 * the line when estimates above it are corrected.
 */
export function reveal(pick, id) {
  const { code } = pick;

  for (let node = code; node; node = node.parentElement) {
    if (node instanceof HTMLDetailsElement) {
      node.open = true;
    }
  }

  const line = linesOf(code)[indexesOf(pick).from];
  code.scrollLeft = 0;
  scrollToLine(code, line);

  const anchor =
    document.querySelector(".lines-anchor") ??
    create("span", { className: "lines-anchor" });

  anchor.id = id;
  line.prepend(anchor);
}
