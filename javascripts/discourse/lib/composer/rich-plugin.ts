import type { PluginSpec } from "prosemirror-state";
import type { DecorationSet } from "prosemirror-view";
import type { PluginParams } from "discourse/lib/composer/rich-editor-extensions";
import type { ComposerContext } from "./context.ts";
import { decorationsFor } from "./rich-decorations.ts";
import { followChanges } from "./rich-headers.ts";
import { currentRichPick } from "./rich-surface.ts";
import { registerView } from "./rich-views.ts";

/** `onPickOutdated` is called after an edit of the document that has the pick. */
export function codeLinesPlugin(
  params: PluginParams,
  context: ComposerContext,
  onPickOutdated: () => void
): PluginSpec<unknown> {
  const { Decoration, DecorationSet } = params.pmView;
  let lastInputs: unknown[] = [];
  let decorations: DecorationSet;

  return {
    view(view) {
      registerView(view);

      return {
        update() {
          const pick = currentRichPick();

          if (pick?.view === view && pick.doc !== view.state.doc) {
            // Dropping the pick updates the editor, which is being updated.
            queueMicrotask(onPickOutdated);
          }
        },
      };
    },

    appendTransaction: (transactions, before, after) =>
      followChanges(transactions, before, after, params, context),

    props: {
      // The editor asks at every move of the caret.
      decorations({ doc }) {
        const inputs = [doc, context.preferences, currentRichPick()];

        if (inputs.some((input, index) => input !== lastInputs[index])) {
          lastInputs = inputs;
          decorations = DecorationSet.create(
            doc,
            decorationsFor(doc, Decoration, context)
          );
        }

        return decorations;
      },
    },
  };
}
