import { languageOf, preOf } from "../blocks/elements";
import { ALWAYS_WRAPPED } from "../forum/code-blocks";
import { holdStill } from "../layout/anchoring";
import { hasLongLines } from "../layout/measure";
import { positionOf } from "../references/positions";

import { findButton } from "./button";

const CLASS_NAME = "lines-wrap-cmd";

/** Discourse has no icon for wrapped text. */
const ICON =
  '<svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16"><path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3"/></svg>';

/** Switches between scrolling and wrapping. */
export function wrapButton(label, settings, choose) {
  return {
    className: CLASS_NAME,
    icon: ICON,
    kind: "corner",

    stateOf: (code) =>
      settings.wrap_button && isUseful(code)
        ? { label, pressed: isWrapped(code) }
        : undefined,

    press: (code) =>
      holdStill(code, "top", () => choose(isWrapped(code) ? "scroll" : "wrap")),
  };
}

function isWrapped(code) {
  return preOf(code).matches(".lines-wrap");
}

/** A block keeps its button, since its long lines may be too far away to measure. */
function isUseful(code) {
  return (
    positionOf(code) !== undefined &&
    languageOf(code) !== ALWAYS_WRAPPED &&
    (findButton(code, CLASS_NAME) !== undefined || hasLongLines(code))
  );
}
