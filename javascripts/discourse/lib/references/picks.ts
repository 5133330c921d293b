import { type LinePick, numbersOf, pickNumbers } from "../picking/pick.ts";
import { type LineLink, toFragment } from "./fragment.ts";
import { findBlock, homeOf } from "./homes.ts";

/** Lines in a quote have no link: they belong to another post. */
function linkOf(pick: LinePick): LineLink | undefined {
  const home = homeOf(pick.code);
  return (
    home && { postId: home.post.id, block: home.block, ...numbersOf(pick) }
  );
}

/** The path that leads to a pick. */
export function pathOf(pick: LinePick): string | undefined {
  const link = linkOf(pick);
  return link && `${homeOf(pick.code)?.post.url}#${toFragment(link)}`;
}

/** The same lines, in a post that core has rendered anew. */
export function pickAnew(pick: LinePick): LinePick | undefined {
  const link = linkOf(pick);
  const code = link && findBlock(link.postId, link.block);
  return code && pickNumbers(code, link);
}
