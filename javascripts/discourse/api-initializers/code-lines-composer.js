import { schedule } from "@ember/runloop";
import { apiInitializer } from "discourse/lib/api";

import { parseAsync } from "discourse/lib/text";
import CodeLinesForm from "../components/code-lines-form";
import { lifetimeOf, loadHighlighter, say } from "../core";
import { changeBlock, findBlock, markActions } from "../lib/composer/author";

import { noteBlocks, OWN_CODE } from "../lib/composer/preview";
import { RICH_BLOCKS } from "../lib/composer/rich-blocks";
import { codeLinesPlugin } from "../lib/composer/rich-editor";
import { convertAfterPaste } from "../lib/composer/textarea";
import { PREVIEW, TEXTAREA, TOOLBAR } from "../lib/forum/editor";

import { SPANS } from "../lib/picking/surface";

export default apiInitializer((api) => {
  const lookup = (name) => api.container.lookup(`service:${name}`);
  const pick = lookup("code-lines-pick");

  const composer = {
    settings,
    defaultLanguage: lookup("site-settings").default_code_lang,
    pick,
    preferences: lookup("code-lines-preferences"),
    parse: (markdown) => loadLanguages().then(() => parseAsync(markdown)),
    say,
    alert: (message) => lookup("dialog").alert(message),
  };

  /** Some headers can be converted only with highlight.js's names at hand. */
  async function loadLanguages() {
    composer.getLanguage = (
      await loadHighlighter(lookup("session"))
    )?.getLanguage;
  }

  const actions = (lines) => markActions(lines, composer);

  pick.offer({
    ...SPANS,
    blocks: `${PREVIEW} ${OWN_CODE}.lines-number`,
    actions,
  });
  pick.offer({ ...RICH_BLOCKS, actions });

  api.addComposerToolbarPopupMenuOption({
    icon: "sliders",
    label: themePrefix("composer.form.open"),
    shortcut: "Shift+O",
    condition: () => true,

    async action() {
      const toolbar = document.querySelector(TOOLBAR);
      const block = await findBlock(toolbar, composer);

      if (block) {
        lookup("menu").show(toolbar, {
          identifier: "code-lines-form",
          component: CodeLinesForm,
          placement: "top-start",
          autofocus: true,
          modalForMobile: true,
          onClose: block.focus,
          data: { block, toolbar, composer },
        });
      }
    },
  });

  api.registerRichEditorExtension({
    plugins(params) {
      void loadLanguages();
      return codeLinesPlugin(params, composer);
    },
  });

  api.decorateCookedElement((preview) => {
    if (
      settings.show_in_preview &&
      preview.matches(PREVIEW) &&
      preview.querySelector(OWN_CODE)
    ) {
      // Only then is the preview beside its field.
      schedule("afterRender", () =>
        noteBlocks(preview, composer, (code) =>
          changeBlock(code, () => ({}), composer, true)
        )
      );
    }
  });

  // Core has no hook for a paste into the Markdown editor.
  document.addEventListener(
    "paste",
    ({ target }) => {
      if (target instanceof HTMLTextAreaElement && target.matches(TEXTAREA)) {
        convertAfterPaste(target, composer);
      }
    },
    { capture: true, signal: lifetimeOf(api.container) }
  );
});
