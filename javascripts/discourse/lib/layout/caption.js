// A code theme colours `code`, from which the caption on `pre` cannot inherit.
import { preOf } from "../blocks/elements";
import { hasOwnBackground } from "./background";

/** Gives nothing if the block has no caption, or has the palette's background. */
export function captionColoursOf(code) {
  if (!preOf(code).dataset.linesCaption) {
    return undefined;
  }

  const style = getComputedStyle(code);
  const { color, backgroundColor } = style;

  return hasOwnBackground(style) ? { color, backgroundColor } : undefined;
}

export function colourCaption(code, colours) {
  const { dataset, style } = preOf(code);

  if (dataset.linesCaption) {
    style.setProperty("--lines-caption-color", colours?.color ?? null);
    style.setProperty("--lines-caption-bg", colours?.backgroundColor ?? null);
  }
}
