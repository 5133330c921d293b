import { CONCEALED } from "../forum/page";
import { Gesture } from "./gesture";

import { gutterEdgeOf } from "./surface";

/** Click, Shift-click and drag on the numbers, and taps. A swipe is left to scroll. */
export function pickByPointer(picker, signal) {
  // Core's popups keep `pointerdown` to themselves, and editors move the caret.
  const options = { capture: true, signal };
  let pressedOnGutter = false;

  function onPointerDown(event) {
    const code = blockOfGutter(event);
    const surface = code && picker.surfaceOf(code);

    pressedOnGutter = surface !== undefined;

    if (code && surface) {
      new Gesture(code, surface, event, picker).start();
    }
  }

  function preventOnGutter(event) {
    // A click without a count comes from the keyboard or a script.
    if (pressedOnGutter && event.detail > 0) {
      event.preventDefault();
    }
  }

  document.addEventListener("pointerdown", onPointerDown, options);

  // The first would select text, and the second would blur a spoiler again.
  document.addEventListener("mousedown", preventOnGutter, options);
  document.addEventListener("click", preventOnGutter, options);
}

function blockOfGutter(event) {
  const { target, isPrimary, button, clientX, offsetY } = event;
  const code = target instanceof Element ? target.closest("code") : null;

  if (!code || !isPrimary || button !== 0 || code.closest(CONCEALED)) {
    return undefined;
  }

  // Lines draw their own numbers, so beside them `code` itself is a scrollbar.
  const onScrollbar =
    target === code &&
    (code.querySelector(".lines-line") !== null || offsetY > code.clientHeight);

  return clientX < gutterEdgeOf(code) && !onScrollbar ? code : undefined;
}
