import { textOf } from "./text";

/**
 * Core's copy and fullscreen buttons read `innerText`, from which browsers
 * leave out what they have skipped.
 */
export function keepInnerTextWhole(code) {
  Object.defineProperty(code, "innerText", {
    configurable: true,
    get: () => textOf(code),
    set: (text) => code.replaceChildren(text),
  });
}
