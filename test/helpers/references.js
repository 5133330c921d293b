import { parseBlocks } from "../../discourse/lib/references/source-blocks";
import { SETTINGS } from "./blocks";

/** A cooked block of `text`. `options` are those of its fence. */
export function fenced(text, options = {}) {
  const attributes = Object.entries(options).map(
    ([key, value]) => ` data-code-${key}="${value}"`
  );
  const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

  return `<pre${attributes.join("")}><code>${escaped}\n</code></pre>`;
}

/** The blocks of a post with id 7. */
export function blocksOf(...html) {
  return parseBlocks({ id: 7, cooked: html.join("") }, SETTINGS);
}

/** What was found, as "block:from-to", with a star if it has changed. */
export function placeOf(found) {
  return (
    found &&
    `${found.block.position}:${found.from}-${found.to}${found.changed ? "*" : ""}`
  );
}
