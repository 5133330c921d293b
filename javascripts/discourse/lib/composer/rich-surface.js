import { preOf } from "../blocks/elements";
import { countLineEnds } from "../blocks/text";
import { firstIndexWhere } from "../collections";

import { viewBeside } from "./rich-views";

let pick;

export function currentRichPick() {
  return pick;
}

export function pickedRangeIn(doc, position) {
  return pick?.doc === doc && pick.position === position
    ? pick.range
    : undefined;
}

/** The rich editor has no element for a line, so lines go by positions. */
export const RICH_BLOCKS = {
  blocks: "pre.code-lines-editor.--numbered > code",
  count: countLinesIn,
  first: (code) =>
    Number(preOf(code).style.getPropertyValue("--lines-before")) + 1,
  boxOf,

  indexAt: (code, y) =>
    firstIndexWhere(
      countLinesIn(code),
      (index) => boxOf(code, index).bottom > y
    ),

  // Core's language menu comes late to a block, and the editor then redraws it.
  redrawn() {
    if (!pick || pick.view.isDestroyed || pick.doc !== pick.view.state.doc) {
      return undefined;
    }

    const pre = pick.view.nodeDOM(pick.position);
    return pre instanceof Element
      ? (pre.querySelector("code") ?? undefined)
      : undefined;
  },

  paint(code, range) {
    // A block that is being unpainted may have left its editor already.
    const view = range ? viewBeside(code) : pick?.view;

    if (view && range) {
      const position = view.posAtDOM(code, 0) - 1;
      pick = { view, doc: view.state.doc, position, range };
    } else {
      pick = undefined;
    }

    // This has the editor ask for its decorations again.
    if (view && !view.isDestroyed) {
      view.updateState(view.state);
    }
  },
};

function countLinesIn(code) {
  return countLineEnds(code.textContent) + 1;
}

function boxOf(code, index) {
  const view = viewBeside(code);
  if (!view) {
    return code.getBoundingClientRect();
  }

  const lines = code.textContent.split("\n", index + 1);
  const end = view.posAtDOM(code, 0) + lines.join("\n").length;

  return {
    top: view.coordsAtPos(end - lines[index].length).top,
    bottom: view.coordsAtPos(end).bottom,
  };
}
