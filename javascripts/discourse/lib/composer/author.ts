import { editHeader, reviewHeader } from "../fences/header.ts";
import { marked } from "../fences/marking.ts";
import type { FenceOptions, MarkKind } from "../fences/options.ts";
import { EDITOR, TEXTAREA } from "../forum/editor.ts";
import { indexesOf, type LinePick } from "../picking/pick.ts";
import type { Action } from "../picking/surface.ts";
import type { Composer, DraftBlock } from "./draft.ts";
import { blockInRichEditor } from "./rich-blocks.ts";
import { blockInTextarea } from "./textarea.ts";

/** A block as an author changes it, whichever editor it is in. */
export interface EditableBlock extends DraftBlock {
  options: FenceOptions;
  /** The header with these changes, converted if it is foreign. */
  edited(changes: FenceOptions): string | undefined;
}

const BUTTONS: [MarkKind | undefined, string][] = [
  ["mark", "highlighter"],
  ["ins", "plus"],
  ["del", "minus"],
  [undefined, "ban"],
];

/**
 * Finds the block that `place` is the `code` of, or else the one with the caret
 * in the editor around `place`. Tells the author if there is none to change.
 */
export async function findBlock(
  place: Element,
  composer: Composer
): Promise<EditableBlock | undefined> {
  const code = place.matches("code") ? place : undefined;
  const editor = place.closest(EDITOR);
  const textarea = editor?.querySelector<HTMLTextAreaElement>(TEXTAREA);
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
export async function changeBlock(
  place: Element,
  change: (options: FenceOptions) => FenceOptions,
  composer: Composer,
  reveal?: boolean
): Promise<void> {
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
export function markActions(pick: LinePick, composer: Composer): Action[] {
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
