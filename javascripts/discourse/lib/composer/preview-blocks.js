/** An excerpt holds another post's code. */
export const OWN_CODE = "pre > code:not(.lines-excerpt *)";

/**
 * Finds each fence's `code` in the preview, by its text. Counting would not do:
 * raw HTML and oneboxes add blocks, and diagram components take them away.
 */
export function previewBlocksOf(preview, fences) {
  const blocks = new Map();

  for (const code of preview.querySelectorAll(OWN_CODE)) {
    const text = code.textContent;
    const alike = blocks.get(text) ?? [];
    alike.push(code);
    blocks.set(text, alike);
  }

  return fences.map((fence) => blocks.get(fence.code)?.shift());
}
