import { textOf } from "./text.ts";

/**
 * Core's copy and fullscreen buttons read `innerText`, from which browsers
 * leave out what they have skipped.
 */
export function keepInnerTextWhole(code: HTMLElement): void {
  Object.defineProperty(code, "innerText", {
    configurable: true,
    get: () => textOf(code),
    set: (text: string) => code.replaceChildren(text),
  });
}
