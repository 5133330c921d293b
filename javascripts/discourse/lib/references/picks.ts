import { lineCountOf } from "../blocks/elements.ts";
import { findPost } from "../forum/posts.ts";
import { type LinePick, numbersOf } from "../picking/pick.ts";
import { findLink, type Found, linkTo } from "./find.ts";
import { type LineLink, toFragment } from "./fragment.ts";
import { type Block, homeOf, readBlock, readBlocks } from "./homes.ts";

/** For a block in a quote or a onebox, the block that its lines are from. */
export const origins = new WeakMap<Element, Block | undefined>();

function foundBy(pick: LinePick): Found | undefined {
  const { code } = pick;
  const block = homeOf(code) ? readBlock(code, settings) : origins.get(code);

  return block && { block, ...numbersOf(pick) };
}

export function pathTo(found: Found): string {
  return `${found.block.post.url}#${toFragment(linkTo(found))}`;
}

/** The path that leads to a pick's lines, in the post that they belong to. */
export function pathOf(pick: LinePick): string | undefined {
  const found = foundBy(pick);
  return found && pathTo(found);
}

/** A link's lines on the page. */
export function pickOf(link: LineLink): LinePick | undefined {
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
export function pickAnew(old: LinePick): LinePick | undefined {
  const pick = homeOf(old.code) && pickOf(linkTo(foundBy(old)!));
  return pick && { ...pick, changed: pick.changed || old.changed };
}
