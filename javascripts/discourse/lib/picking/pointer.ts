import { CONCEALED } from "../forum/page.ts";
import { Gesture } from "./gesture.ts";
import type { Picker } from "./picker.ts";
import { gutterEdgeOf } from "./surface.ts";

/** Click, Shift-click and drag on the numbers, and taps. A swipe is left to scroll. */
export function pickByPointer(picker: Picker, signal: AbortSignal): void {
  // Core's popups keep `pointerdown` to themselves, and editors move the caret.
  const options = { capture: true, signal };
  let pressedOnGutter = false;

  function onPointerDown(event: PointerEvent): void {
    const code = blockOfGutter(event);
    const surface = code && picker.surfaceOf(code);

    pressedOnGutter = surface !== undefined;

    if (code && surface) {
      new Gesture(code, surface, event, picker).start();
    }
  }

  function preventOnGutter(event: MouseEvent): void {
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

function blockOfGutter(event: PointerEvent): HTMLElement | undefined {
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
