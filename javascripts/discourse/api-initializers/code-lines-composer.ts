import { apiInitializer } from "discourse/lib/api";
import type { PluginParams } from "discourse/lib/composer/rich-editor-extensions";
import CodeLinesNotes from "../components/code-lines-notes.gts";
import { OWN_CODE } from "../lib/composer/preview.ts";
import { RICH_BLOCKS } from "../lib/composer/rich-blocks.ts";
import { codeLinesPlugin } from "../lib/composer/rich-editor.ts";
import { convertAfterPaste } from "../lib/composer/textarea.ts";
import type { DecoratorHelper } from "../lib/forum/cooked.ts";
import { PREVIEW, TEXTAREA } from "../lib/forum/editor.ts";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import { SPANS } from "../lib/picking/surface.ts";
import type CodeLinesAuthor from "../services/code-lines-author.ts";

export default apiInitializer((api) => {
  const author: CodeLinesAuthor = api.container.lookup(
    "service:code-lines-author"
  );
  const actions = author.actionsFor.bind(author);
  const blocks = `${PREVIEW} ${OWN_CODE}.lines-number`;

  author.pick.offer({ ...SPANS, blocks, actions });
  author.pick.offer({ ...RICH_BLOCKS, actions });

  api.addComposerToolbarPopupMenuOption({
    name: "code-lines-options",
    icon: "sliders",
    label: themePrefix("composer.form.open"),
    shortcut: "Shift+O",
    condition: () => true,
    action: () => author.openForm(),
  });

  api.registerRichEditorExtension({
    plugins(params: PluginParams) {
      void author.loadLanguages();
      return codeLinesPlugin(params, author);
    },
  });

  api.decorateCookedElement((preview: Element, helper?: DecoratorHelper) => {
    if (
      settings.show_in_preview &&
      preview.matches(PREVIEW) &&
      preview.querySelector(OWN_CODE)
    ) {
      helper?.renderGlimmer?.(preview, CodeLinesNotes, {
        preview,
        composer: author.forum,
      });
    }
  });

  // Core has no hook for a paste into the Markdown editor.
  document.addEventListener(
    "paste",
    ({ target }) => {
      if (target instanceof HTMLTextAreaElement && target.matches(TEXTAREA)) {
        convertAfterPaste(target, author.forum);
      }
    },
    { capture: true, signal: lifetimeOf(api.container) }
  );
});
