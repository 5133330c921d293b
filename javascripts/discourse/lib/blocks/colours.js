import { highlightLanguage, highlightLimit } from "../forum/code-blocks";

/** The blocks that core would have coloured as their authors wrote them. */
export const owed = new WeakSet();

/**
 * Line spans count towards core's size limits. Call this before wrapping.
 */
export function noteColoursOwed(code, textLength) {
  const limit = highlightLimit(code);

  if (textLength <= limit && code.innerHTML.length <= limit) {
    owed.add(code);
  }
}

/** Colours a block that core skips only because of its line spans. */
export function restoreColours(code, hljs) {
  const language = highlightLanguage(code) ?? "";

  if (
    owed.has(code) &&
    !code.dataset.highlighted &&
    (language === "auto" || hljs.getLanguage(language)) &&
    code.innerHTML.length > highlightLimit(code)
  ) {
    code.classList.remove("lang-auto");
    hljs.highlightElement(code);
  }
}
