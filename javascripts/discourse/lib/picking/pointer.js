import { CONCEALED } from "../forum/page";
import { scrollIntoSight, visiblePart } from "../layout/sight";

import { gutterEdgeOf } from "./surface";

/** A pointer that goes further than this is not tapping or clicking. */
const SLOP = 8;

/** Held past an edge, a drag scrolls by this share of the distance each frame. */
const PULL = 0.25;

/** Click, Shift-click and drag on the numbers, and taps. A swipe is left to scroll. */
export function pickByPointer(picker, signal) {
  // Core's popups keep `pointerdown` to themselves, and editors move the caret.
  const options = { capture: true, signal };
  let pressed = false;

  document.addEventListener(
    "pointerdown",
    (event) => {
      const code = blockOfGutter(event);
      const surface = code && picker.surfaceOf(code);

      pressed = !!surface;
      if (surface) {
        press(code, surface, event, picker);
      }
    },
    options
  );

  // A click without a count comes from the keyboard or a script.
  const cancel = (event) => pressed && event.detail && event.preventDefault();

  // The first would select text, and the second would blur a spoiler again.
  document.addEventListener("mousedown", cancel, options);
  document.addEventListener("click", cancel, options);
}

function blockOfGutter(event) {
  const target = event.target;
  const code = target.closest?.("code");

  // Lines draw their own numbers, so beside them `code` itself is a scrollbar.
  const onScrollbar =
    target === code &&
    (code.querySelector(".lines-line") || event.offsetY > code.clientHeight);

  if (
    code &&
    event.isPrimary &&
    event.button === 0 &&
    event.clientX < gutterEdgeOf(code) &&
    !onScrollbar &&
    !code.closest(CONCEALED)
  ) {
    return code;
  }
}

function press(code, surface, down, picker) {
  const tapped = down.pointerType === "touch";
  const here = picker.current?.code === code ? picker.current : undefined;
  const lone = here && here.anchor === here.head;
  const head = surface.indexAt(code, down.clientY);
  const anchor =
    here && (down.shiftKey || (tapped && lone)) ? here.anchor : head;

  let pick = { code, anchor, head, tapped };
  let clears = lone && !down.shiftKey && here.head === head;
  let y = down.clientY;
  let dragging = false;

  const gesture = new AbortController();
  const listen = (type, handle) =>
    document.addEventListener(
      type,
      (event) => event.pointerId === down.pointerId && handle(event),
      { capture: true, signal: gesture.signal }
    );

  function cancel() {
    gesture.abort();
    picker.preview(picker.current);
  }

  /** Takes the pick to the pointer, or a little way towards it past an edge. */
  function reach() {
    const view = visiblePart(code);

    if (view) {
      const edge = clamp(y, view.top, view.bottom);
      const aim = edge + (y - edge) * PULL;
      const index = surface.indexAt(code, aim);
      const { top, bottom } = surface.boxOf(code, index);
      const point = clamp(aim, top, bottom);

      if (index !== pick.head) {
        pick = { code, anchor, head: index };
        clears = false;
        picker.preview(pick);
      }
      if (y !== edge) {
        scrollIntoSight(code, { top: point, bottom: point });
      }
    }
  }

  function hold() {
    if (!gesture.signal.aborted) {
      reach();
      requestAnimationFrame(hold);
    }
  }

  listen("pointermove", (event) => {
    const { clientX, clientY } = event;
    const far =
      Math.hypot(clientX - down.clientX, clientY - down.clientY) > SLOP;
    y = clientY;

    if (far && tapped) {
      cancel();
    } else if (far && !dragging) {
      dragging = true;
      hold();
    }
  });

  listen("pointerup", () => {
    gesture.abort();

    if (dragging) {
      reach();
    }

    if (clears) {
      picker.clear();
    } else {
      picker.choose(pick);
    }
  });

  listen("pointercancel", cancel);

  if (!tapped) {
    picker.preview(pick);
  }
}

function clamp(value, least, most) {
  return Math.max(least, Math.min(value, most));
}
