import { preOf } from "../blocks/elements.ts";

export interface Colours {
  color: string;
  backgroundColor: string;
}

/**
 * A code theme colours `code`, from which the caption on `pre` cannot inherit.
 * Without `colours`, the caption goes back to the palette's.
 */
export function colourCaption(code: Element, colours?: Colours): void {
  const { dataset, style } = preOf(code);

  if (dataset.linesCaption) {
    style.setProperty("--lines-caption-color", colours?.color ?? null);
    style.setProperty("--lines-caption-bg", colours?.backgroundColor ?? null);
  }
}
