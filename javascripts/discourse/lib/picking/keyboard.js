import { create } from "../blocks/elements";
import { CONCEALED, KEY_TAKERS, PANES } from "../forum/page";
import { visiblePart } from "../layout/sight";
import { textOfPick } from "./pick";
import { SPANS } from "./surface";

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
      if (standsForSelection(picker)) {
        event.preventDefault();
        event.clipboardData?.setData("text/plain", textOfPick(picker.current));
        picker.report("lines_copied");
      }
    },
    { signal }
  );
}

/**
 * A post's one tab stop for picking lines, seen only while it has the focus.
 * The stylesheet draws its label, which keeps that out of copies and quotes.
 */
export function addPickButton(root, label, picker) {
  const button = create("button", {
    className: "btn btn-default btn-small lines-pick-cmd",
    type: "button",
    onclick: () => picker.begin(pickableBlocks(root, SPANS)[0]),
  });

  button.setAttribute("aria-label", label);
  root.append(button);
}

/** The blocks under `root` whose numbers can be seen. */
function pickableBlocks(root, surface) {
  return [...root.querySelectorAll(surface.blocks)].filter(
    (code) => !code.closest(CONCEALED)
  );
}

function onKey(event, picker) {
  const { current, surface, host } = picker;
  const { key, shiftKey, ctrlKey, metaKey } = event;
  const target = event.target;
  const inMenu = current && host.contains(target);
  const moved = current && pickAfterKey(current, surface, event);

  // Someone who has scrolled away from the pick means to go on scrolling.
  const working = () =>
    inMenu &&
    visiblePart(current.code, surface.boxOf(current.code, current.head));

  if (moved && (shiftKey ? inMenu || standsForSelection(picker) : working())) {
    claim(event);
    picker.goTo(moved);
  } else if (!inMenu) {
    if (key === "Enter" && target.matches?.(SPANS.blocks)) {
      claim(event);
      picker.begin(target);
    } else if (key === "Escape" && current && !target.closest?.(KEY_TAKERS)) {
      picker.clear();
    }
  } else if (key === "Escape") {
    claim(event);
    picker.clear();
  } else if (key === "Enter") {
    // Core's modal would cancel it, and the button would not be pressed.
    event.stopPropagation();
  } else if (surface.actions && /^\S$/.test(key) && !ctrlKey && !metaKey) {
    // The author has gone on typing: the character goes to the editor.
    event.stopPropagation();
    picker.clear();
  }
}

/** Whether a reader has a pick, no text selected, and no other use for the keys. */
function standsForSelection(picker) {
  const { current, surface, host } = picker;
  const taker = document.activeElement?.closest(KEY_TAKERS);

  return (
    !!current?.code.isConnected &&
    !surface.actions &&
    getSelection()?.type !== "Range" &&
    (!taker || taker.contains(current.code) || host.contains(taker))
  );
}

function claim(event) {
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
    const code =
      blocks[blocks.indexOf(pick.code) + (key === "PageUp" ? -1 : 1)];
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
