import { KEY_TAKERS, PANES } from "../forum/page";
import { visiblePart } from "../layout/viewport";
import { LINE_SPANS } from "./line-spans";
import { textOfPick } from "./pick";

import { isAuthors, pickableBlocks } from "./surface";

/** Keys do to a pick what they would to selected text, and more in its menu. */
export function pickByKeys(picker, signal) {
  // Ahead of core's shortcuts: its Home and End would leave the post.
  document.addEventListener("keydown", (event) => onKey(event, picker), {
    capture: true,
    signal,
  });

  document.addEventListener(
    "copy",
    (event) => {
      const pick = picker.current;

      if (pick && standsForSelection(pick, picker)) {
        event.preventDefault();
        event.clipboardData?.setData("text/plain", textOfPick(pick));
        picker.report("lines_copied");
      }
    },
    { signal }
  );
}

function onKey(event, picker) {
  const { target, key } = event;
  const pick = picker.current;

  if (!(target instanceof HTMLElement)) {
    return;
  }

  const inMenu = pick !== undefined && picker.host.contains(target);
  const moved = pick && pickAfterKey(pick, picker.surface, event);

  if (moved && takesMovingKey(pick, picker, event, inMenu)) {
    consume(event);
    picker.goTo(moved);
  } else if (inMenu) {
    onKeyInMenu(event, picker);
  } else if (key === "Enter" && target.matches(LINE_SPANS.blocks)) {
    consume(event);
    picker.begin(target);
  } else if (
    key === "Escape" &&
    (pick || picker.post) &&
    !target.closest(KEY_TAKERS)
  ) {
    picker.clear();
  }
}

function takesMovingKey(pick, picker, { shiftKey }, inMenu) {
  if (shiftKey) {
    return inMenu || standsForSelection(pick, picker);
  }

  // Someone who has scrolled away from the pick means to go on scrolling.
  return inMenu && headIsVisible(pick, picker.surface);
}

function headIsVisible({ code, head }, surface) {
  return visiblePart(code, surface.boxOf(code, head)) !== undefined;
}

function onKeyInMenu(event, picker) {
  const { key, ctrlKey, metaKey } = event;
  const typesCharacter = /^\S$/.test(key) && !ctrlKey && !metaKey;

  if (key === "Escape") {
    consume(event);
    picker.clear();
  } else if (key === "Enter") {
    // Core's modal would cancel it, and the button would not be pressed.
    event.stopPropagation();
  } else if (typesCharacter && isAuthors(picker.surface)) {
    // The author has gone on typing: the character goes to the editor.
    event.stopPropagation();
    picker.clear();
  }
}

/** Whether it is a reader's pick, with no text selected and no other use for the keys. */
function standsForSelection({ code }, picker) {
  const taker = document.activeElement?.closest(KEY_TAKERS);

  return (
    code.isConnected &&
    !isAuthors(picker.surface) &&
    getSelection()?.type !== "Range" &&
    (!taker || taker.contains(code) || picker.host.contains(taker))
  );
}

function consume(event) {
  event.preventDefault();
  event.stopPropagation();
}

/** Where a key takes the pick, or nothing if it is not one of the pick's keys. */
function pickAfterKey(pick, surface, event) {
  const { key, shiftKey } = event;

  if (event.altKey || event.ctrlKey || event.metaKey) {
    return;
  }

  if (!shiftKey && (key === "PageUp" || key === "PageDown")) {
    const blocks = pickableBlocks(
      pick.code.closest(PANES) ?? document,
      surface
    );
    const step = key === "PageUp" ? -1 : 1;
    const code = blocks[blocks.indexOf(pick.code) + step];

    return code && { code, anchor: 0, head: 0 };
  }

  const last = surface.count(pick.code) - 1;
  const head = {
    ArrowUp: Math.max(pick.head - 1, 0),
    ArrowDown: Math.min(pick.head + 1, last),
    Home: 0,
    End: last,
  }[key];

  if (head !== undefined) {
    return { code: pick.code, anchor: shiftKey ? pick.anchor : head, head };
  }
}
