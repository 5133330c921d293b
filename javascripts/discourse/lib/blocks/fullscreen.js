import { FULLSCREEN_CODE } from "../forum/code-blocks";
import { owed } from "./colours";
import { preOf } from "./elements";
import { keepInnerTextWhole } from "./groups";

const sources = new WeakMap();

/** The post's block for the modal's copy of it. Any other block is its own. */
export function sourceOf(code) {
  return sources.get(code) ?? code;
}

/**
 * Core's modal gets a block's trimmed text and runs no decorators. This gives
 * it the block as it stands in the post, and returns the modal's `code`.
 */
export function mirrorInFullscreen(source) {
  const code = document.querySelector(FULLSCREEN_CODE);
  if (!code) {
    return null;
  }

  sources.set(code, source);

  code.replaceChildren(...source.cloneNode(true).childNodes);
  keepInnerTextWhole(code);

  if (owed.has(source)) {
    owed.add(code);
  }

  const pre = preOf(code);
  const { classList, dataset, style } = preOf(source);

  pre.classList.add(
    ...[...classList].filter((name) => name.startsWith("lines-"))
  );
  pre.style.cssText = style.cssText;
  Object.assign(pre.dataset, dataset);

  // The modal's template puts white space around `code`, which would set the
  // caption apart from it.
  for (const node of pre.childNodes) {
    if (node.nodeType === Node.TEXT_NODE) {
      node.nodeValue = "";
    }
  }

  return code;
}
