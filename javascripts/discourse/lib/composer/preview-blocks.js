import { groupBy } from "../collections";

/** An excerpt holds another post's code. */
const OWN = ":not(div.lines-excerpt *)";

export const OWN_CODE = `pre > code${OWN}`;
export const OWN_NUMBERED_CODE = `pre[data-lines].lines-number > code${OWN}`;

/**
 * Finds each fence's `code` in the preview, by its text. Counting would not do:
 * raw HTML and oneboxes add blocks, and diagram components take them away.
 */
export function previewBlocksOf(preview, fences) {
  const blocks = groupBy(
    preview.querySelectorAll(OWN_CODE),
    (code) => code.textContent
  );

  return fences.map((fence) => blocks.get(fence.code)?.shift());
}
