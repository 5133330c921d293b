import { editHeader, reviewHeader } from "../fences/header";
import { marked } from "../fences/marking";

import { EDITOR, TEXTAREA } from "../forum/editor";
import { indexesOf } from "../picking/pick";

import { blockInRichEditor } from "./rich-blocks";
import { blockInTextarea } from "./textarea";

const BUTTONS = [
  ["mark", "highlighter"],
  ["ins", "plus"],
  ["del", "minus"],
  [undefined, "ban"],
];

/**
 * Finds the block that `place` is the `code` of, or else the one with the caret
 * in the editor around `place`. Tells the author if there is none to change.
 */
export async function findBlock(place, composer) {
  const code = place.matches("code") ? place : undefined;
  const editor = place.closest(EDITOR);
  const textarea = editor?.querySelector(TEXTAREA);
  const block = textarea
    ? await blockInTextarea(textarea, code, composer)
    : editor && blockInRichEditor(editor, code);
  const review = block && reviewHeader(block.info, composer);

  if (block && (review?.survives || review?.conversion)) {
    return {
      ...block,
      options: review.options,
      edited: (changes) =>
        editHeader(review.conversion ?? block.info, changes, composer),
    };
  }

  composer.alert(
    composer.say(`composer.${block || code ? "not_editable" : "no_block"}`)
  );
}

/** Looks the block up anew, since an upload may have changed the draft. */
export async function changeBlock(place, change, composer, reveal) {
  const block = await findBlock(place, composer);

  if (block) {
    const info = block.edited(change(block.options));

    if (info === undefined) {
      composer.alert(composer.say("composer.not_editable"));
    } else if (info !== block.info) {
      block.write(info, reveal);
    }
  }
}

/** The buttons of the menu for lines that are picked in a draft. */
export function markActions(pick, composer) {
  const { from, to } = indexesOf(pick);

  return BUTTONS.map(([kind, icon]) => ({
    name: kind ?? "unmark",
    icon,
    label: `composer.menu.${kind ?? "clear"}`,
    run() {
      composer.pick.clear();

      return changeBlock(
        pick.code,
        (options) => {
          const first = options.start ?? 1;
          return marked(options, { from: first + from, to: first + to }, kind);
        },
        composer
      );
    },
  }));
}
