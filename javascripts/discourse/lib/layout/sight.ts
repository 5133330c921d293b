import { COMPOSERS, HEADER } from "../forum/page.ts";

/** From one height in the viewport to another. */
export interface Band {
  top: number;
  bottom: number;
}

/** The part of the viewport that neither the header nor the composer covers. */
export function sight(): Band {
  const boxOf = (selector: string): DOMRect | undefined =>
    document.querySelector(selector)?.getBoundingClientRect();

  return {
    top: Math.max(0, boxOf(HEADER)?.bottom ?? 0),
    bottom: Math.min(innerHeight, boxOf(COMPOSERS)?.top ?? Infinity),
  };
}
