import { decorationsFor } from "./rich-decorations";
import { followChanges } from "./rich-headers";
import { currentRichPick } from "./rich-surface";
import { registerView } from "./rich-views";

/** `onPickOutdated` is called after an edit of the document that has the pick. */
export function codeLinesPlugin(params, context, onPickOutdated) {
  const { Decoration, DecorationSet } = params.pmView;
  let lastInputs = [];
  let decorations;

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
