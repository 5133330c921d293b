import { setOwner } from "@ember/owner";
import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { apiInitializer } from "discourse/lib/api";

import { convertAfterPaste } from "../lib/composer/paste";
import { OWN_CODE, OWN_NUMBERED_CODE } from "../lib/composer/preview-blocks";
import { keepNotes } from "../lib/composer/preview-notes";
import { codeLinesPlugin } from "../lib/composer/rich-plugin";
import { RICH_BLOCKS } from "../lib/composer/rich-surface";
import { PREVIEW, TEXTAREA, TOOLBAR } from "../lib/forum/editor";
import { lifetimeOf } from "../lib/lifetime";
import { LINE_SPANS } from "../lib/picking/line-spans";

class ComposerSetup {
  @service("code-lines-composer") composer;
  @service("code-lines-marking") marking;
  @service("code-lines-pick") picker;

  constructor(owner) {
    setOwner(this, owner);
  }

  install(api) {
    this.#offerPicking();

    api.addComposerToolbarPopupMenuOption({
      icon: "sliders",
      label: themePrefix("composer.form.open"),
      shortcut: "Shift+O",
      condition: () => true,
      action: () => this.#openForm(),
    });

    api.registerRichEditorExtension({
      plugins: (params) => {
        void this.composer.loadLanguages();
        return codeLinesPlugin(params, this.composer, () =>
          this.picker.forget()
        );
      },
    });

    api.decorateCookedElement((root) => this.#addNotes(root));

    // Core has no hook for a paste into the Markdown editor.
    document.addEventListener("paste", (event) => this.#onPaste(event), {
      capture: true,
      signal: lifetimeOf(api.container),
    });
  }

  #offerPicking() {
    const actions = (pick) => this.marking.actionsFor(pick);

    this.picker.offer({
      ...LINE_SPANS,
      blocks: `${PREVIEW} ${OWN_NUMBERED_CODE}`,
      actions,
    });
    this.picker.offer({ ...RICH_BLOCKS, actions });
  }

  async #openForm() {
    const toolbar = document.querySelector(TOOLBAR);

    if (toolbar) {
      await this.marking.openForm(toolbar, () =>
        this.composer.blockAtCaret(toolbar)
      );
    }
  }

  #addNotes(root) {
    if (
      settings.show_in_preview &&
      root.matches(PREVIEW) &&
      root.querySelector(OWN_CODE)
    ) {
      // Only then is the preview beside its field.
      schedule("afterRender", () =>
        keepNotes(root, this.composer, (code) => this.composer.convert(code))
      );
    }
  }

  #onPaste({ target }) {
    if (target instanceof HTMLTextAreaElement && target.matches(TEXTAREA)) {
      convertAfterPaste(target, this.composer);
    }
  }
}

export default apiInitializer((api) => {
  new ComposerSetup(api.container).install(api);
});
