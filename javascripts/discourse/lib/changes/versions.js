// A post's blocks as versions of one another.
import { preOf } from "../blocks/elements";
import { namedLanguage } from "../forum/cooked";
import { inSpoiler } from "../forum/posts";
import { pathToLines } from "../references/picks";

/** Quotes and oneboxes hold what was written elsewhere. */
export function takesPart(code) {
  return !code.closest("aside, blockquote") && !inSpoiler(code);
}

export function versionOf(block) {
  return {
    block,
    lines: block.lines,
    language: namedLanguage(preOf(block.code)),
    postNumber: block.post.post_number,
  };
}

/** Leads to the original's first line of code from a change on, or to its last. */
export function pathToChange(block, change) {
  const written = [...block.lines.keys()].filter((at) =>
    block.lines[at].trim()
  );
  const index =
    written.find((at) => at >= change.originalIndex) ?? Math.max(...written);
  const from = block.firstNumber + index;

  return settings.line_links && block.numbered
    ? pathToLines({ block, from, to: from })
    : block.post.url;
}
