/** Whether a code theme has given a block another background than the palette's. */
export function hasOwnBackground(style) {
  // The stylesheet resolves `--hljs-bg` into a property that draws nothing.
  return style.backgroundColor !== style.columnRuleColor;
}
