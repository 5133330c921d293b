import { isText, unwrap } from "../dom";
import { FULLSCREEN_CODE } from "../forum/code-blocks";
import { preOf } from "./elements";
import { overrideProperties } from "./properties";
import { withoutSpace } from "./text";

const blocksBehind = new WeakMap();

/** Waits for the block that the reader asked for last. */
let modalObserver;

/** The post's block for the modal's copy of it. Any other block is its own. */
export function blockBehind(code) {
  return blocksBehind.get(code) ?? code;
}

/** The modal's copy of a block, while the modal shows that block. */
export function fullscreenCopyOf(block) {
  const copy = document.querySelector(FULLSCREEN_CODE);
  return copy && blockBehind(copy) === block ? copy : undefined;
}

/**
 * Calls `opened` before the first frame in which the modal shows `block`.
 * Core may first wait for a keyboard to close, or for the modal's own code.
 */
export function whenInFullscreen(block, modalContainer, opened) {
  modalObserver?.disconnect();
  modalObserver = new MutationObserver(check);
  modalObserver.observe(modalContainer, { childList: true });
  check();

  function check() {
    const code = document.querySelector(FULLSCREEN_CODE);

    // It may still show another block. Core trims the text that it is given.
    if (code && withoutSpace(code) === withoutSpace(block)) {
      modalObserver?.disconnect();
      modalObserver = undefined;
      requestAnimationFrame(opened);
    }
  }
}

/**
 * Core's modal gets a block's trimmed text and runs no decorators. This gives
 * it the block as it stands in the post, and returns the modal's `code`.
 */
export function mirrorInFullscreen(block) {
  const code = document.querySelector(FULLSCREEN_CODE);
  if (!code) {
    return null;
  }

  blocksBehind.set(code, block);

  code.replaceChildren(...block.cloneNode(true).childNodes);
  overrideProperties(code);

  // What makes these work listens on the post.
  code.querySelectorAll("[role=link]:not(img)").forEach(unwrap);

  const pre = preOf(code);
  const { classList, dataset, style } = preOf(block);

  pre.classList.add(
    ...[...classList].filter((name) => name.startsWith("lines-"))
  );
  pre.style.cssText = style.cssText;
  Object.assign(pre.dataset, dataset);

  // The modal's template puts white space around `code`, which would set the
  // caption apart from it.
  for (const node of pre.childNodes) {
    if (isText(node)) {
      node.data = "";
    }
  }

  return code;
}
