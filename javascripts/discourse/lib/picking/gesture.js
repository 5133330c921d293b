import { scrollPageTo, visiblePart } from "../layout/viewport";

/** A pointer that goes further than this is not tapping or clicking. */
const DRAG_THRESHOLD = 8;

/** Held past an edge, a drag scrolls by this share of the distance each frame. */
const AUTOSCROLL_RATE = 0.25;

/** One press on a block's numbers, until the pointer is lifted. */
export class Gesture {
  #surface;
  #down;
  #picker;
  #pick;
  #pointerY;
  #isDragging = false;
  #listeners = new AbortController();

  /** Pressing the only picked line again clears the pick. */
  #clears;

  constructor(code, surface, down, picker) {
    const tapped = down.pointerType === "touch";
    const head = surface.indexAt(code, down.clientY);
    const earlier = picker.current?.code === code ? picker.current : undefined;
    const wasOneLine = earlier !== undefined && earlier.anchor === earlier.head;
    const extend = down.shiftKey || (tapped && wasOneLine);
    const anchor = earlier && extend ? earlier.anchor : head;

    this.#surface = surface;
    this.#down = down;
    this.#picker = picker;
    this.#pick = { code, anchor, head };
    this.#pointerY = down.clientY;
    this.#clears = wasOneLine && !down.shiftKey && earlier.head === head;
  }

  get #isTouch() {
    return this.#down.pointerType === "touch";
  }

  start() {
    this.#listen("pointermove", (event) => this.#move(event));
    this.#listen("pointerup", () => this.#finish());
    this.#listen("pointercancel", () => this.#cancel());

    // A finger may be about to swipe.
    if (!this.#isTouch) {
      this.#picker.preview(this.#pick);
    }
  }

  #listen(type, listener) {
    document.addEventListener(
      type,
      (event) => {
        if (event.pointerId === this.#down.pointerId) {
          listener(event);
        }
      },
      { capture: true, signal: this.#listeners.signal }
    );
  }

  #move({ clientX, clientY }) {
    const down = this.#down;
    const distance = Math.hypot(clientX - down.clientX, clientY - down.clientY);

    this.#pointerY = clientY;

    if (distance <= DRAG_THRESHOLD || this.#isDragging) {
      return;
    }

    if (this.#isTouch) {
      this.#cancel();
    } else {
      this.#isDragging = true;
      this.#followEachFrame();
    }
  }

  #finish() {
    this.#listeners.abort();
    this.#followRedraw();

    if (this.#isDragging) {
      this.#follow();
    }

    if (this.#clears) {
      this.#picker.clear();
    } else {
      this.#picker.choose(this.#pick);
    }
  }

  #cancel() {
    this.#listeners.abort();
    this.#picker.preview(this.#picker.current);
  }

  #followEachFrame() {
    if (!this.#listeners.signal.aborted) {
      this.#followRedraw();
      this.#follow();
      requestAnimationFrame(() => this.#followEachFrame());
    }
  }

  #followRedraw() {
    const { code } = this.#pick;

    if (!code.isConnected) {
      this.#pick = { ...this.#pick, code: this.#surface.redrawn?.() ?? code };
    }
  }

  /** Takes the pick to the pointer, or a little way towards it past an edge. */
  #follow() {
    const { code, anchor, head } = this.#pick;
    const view = visiblePart(code);
    if (!view) {
      return;
    }

    const edge = clamp(this.#pointerY, view.top, view.bottom);
    const target = edge + (this.#pointerY - edge) * AUTOSCROLL_RATE;
    const index = this.#surface.indexAt(code, target);
    const line = this.#surface.boxOf(code, index);
    const y = clamp(target, line.top, line.bottom);

    if (index !== head) {
      this.#pick = { code, anchor, head: index };
      this.#clears = false;
      this.#picker.preview(this.#pick);
    }

    if (this.#pointerY !== edge) {
      scrollPageTo(code, { top: y, bottom: y });
    }
  }
}

function clamp(value, min, max) {
  return Math.max(min, Math.min(value, max));
}
