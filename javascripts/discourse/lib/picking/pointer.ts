import { linesOf } from "../blocks/elements.ts";
import { keepLineInBlock, lineAt } from "../layout/scrolling.ts";
import { type LinePick, PICKABLE } from "./pick.ts";

export interface Picker {
  readonly current: LinePick | undefined;
  /** Marks lines while the pointer is still down. */
  preview(pick: LinePick | undefined): void;
  choose(pick: LinePick): void;
  clear(): void;
}

/** Click, Shift-click and drag on the numbers, by mouse, pen or touch. */
export function pickByPointer(picker: Picker, signal: AbortSignal): void {
  document.addEventListener(
    "pointerdown",
    (event) => {
      const code = blockOfGutter(event);

      if (code && event.isPrimary) {
        drag(code, event, picker);
      }
    },
    { signal }
  );

  // Cancelling `pointerdown` does not stop text selection in every browser.
  document.addEventListener(
    "mousedown",
    (event) => blockOfGutter(event) && event.preventDefault(),
    { signal }
  );
}

function blockOfGutter({
  button,
  target,
  clientX,
}: MouseEvent): HTMLElement | undefined {
  // Only groups and lines draw numbers; a scrollbar's target is `code` itself.
  const code =
    button === 0 &&
    target instanceof Element &&
    target.closest(".lines-group")?.closest<HTMLElement>(PICKABLE);

  if (code) {
    const gutter = parseFloat(getComputedStyle(code).scrollPaddingLeft);
    const left = code.getBoundingClientRect().left + code.clientLeft;
    return clientX < left + gutter ? code : undefined;
  }
}

function drag(code: HTMLElement, down: PointerEvent, picker: Picker): void {
  const lines: Element[] = linesOf(code);
  const before = picker.current;
  const here = before?.code === code ? before : undefined;
  const head = lines.indexOf(lineAt(code, down.clientY));
  const anchor = here && down.shiftKey ? here.anchor : head;

  let pick: LinePick = { code, anchor, head };
  let clears = !down.shiftKey && here?.anchor === head && here.head === head;

  const gesture = new AbortController();
  const listen = (type: string, handle: (event: PointerEvent) => void): void =>
    document.addEventListener(
      type,
      (event) =>
        (event as PointerEvent).pointerId === down.pointerId &&
        handle(event as PointerEvent),
      { signal: gesture.signal }
    );

  // Chromium takes `touch-action` from the element, not from its numbers' box.
  document.addEventListener("touchmove", (event) => event.preventDefault(), {
    passive: false,
    signal: gesture.signal,
  });

  listen("pointermove", ({ clientY }) => {
    const line = lineAt(code, clientY);
    const index = lines.indexOf(line);

    if (index >= 0 && index !== pick.head) {
      pick = { code, anchor, head: index };
      clears = false;
      picker.preview(pick);
      keepLineInBlock(code, line);
    }
  });

  listen("pointerup", () => {
    gesture.abort();

    if (clears) {
      picker.clear();
    } else {
      picker.choose(pick);
    }
  });

  listen("pointercancel", () => {
    gesture.abort();
    picker.preview(before);
  });

  picker.preview(pick);
}
