import type Owner from "@ember/owner";
import { setOwner } from "@ember/owner";
import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { apiInitializer } from "discourse/lib/api";
import type { PluginParams } from "discourse/lib/composer/rich-editor-extensions";
import type { PluginApi } from "discourse/lib/plugin-api";
import { convertAfterPaste } from "../lib/composer/paste.ts";
import { OWN_CODE, OWN_NUMBERED_CODE } from "../lib/composer/preview-blocks.ts";
import { keepNotes } from "../lib/composer/preview-notes.ts";
import { codeLinesPlugin } from "../lib/composer/rich-plugin.ts";
import { RICH_BLOCKS } from "../lib/composer/rich-surface.ts";
import { PREVIEW, TEXTAREA, TOOLBAR } from "../lib/forum/editor.ts";
import { lifetimeOf } from "../lib/lifetime.ts";
import { LINE_SPANS } from "../lib/picking/line-spans.ts";
import type { LinePick } from "../lib/picking/pick.ts";
import type { Action } from "../lib/picking/surface.ts";
import type CodeLinesComposer from "../services/code-lines-composer.ts";
import type CodeLinesMarking from "../services/code-lines-marking.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";

class ComposerSetup {
  @service("code-lines-composer") declare composer: CodeLinesComposer;
  @service("code-lines-marking") declare marking: CodeLinesMarking;
  @service("code-lines-pick") declare picker: CodeLinesPick;

  constructor(owner: Owner) {
    setOwner(this, owner);
  }

  install(api: PluginApi): void {
    this.#offerPicking();

    api.addComposerToolbarPopupMenuOption({
      icon: "sliders",
      label: themePrefix("composer.form.open"),
      shortcut: "Shift+O",
      condition: () => true,
      action: () => this.#openForm(),
    });

    api.registerRichEditorExtension({
      plugins: (params: PluginParams) => {
        void this.composer.loadLanguages();
        return codeLinesPlugin(params, this.composer, () =>
          this.picker.forget()
        );
      },
    });

    api.decorateCookedElement((root: Element) => this.#addNotes(root));

    // Core has no hook for a paste into the Markdown editor.
    document.addEventListener("paste", (event) => this.#onPaste(event), {
      capture: true,
      signal: lifetimeOf(api.container),
    });
  }

  #offerPicking(): void {
    const actions = (pick: LinePick): Action[] => this.marking.actionsFor(pick);

    this.picker.offer({
      ...LINE_SPANS,
      blocks: `${PREVIEW} ${OWN_NUMBERED_CODE}`,
      actions,
    });
    this.picker.offer({ ...RICH_BLOCKS, actions });
  }

  async #openForm(): Promise<void> {
    const toolbar = document.querySelector(TOOLBAR);

    if (toolbar) {
      await this.marking.openForm(toolbar, () =>
        this.composer.blockAtCaret(toolbar)
      );
    }
  }

  #addNotes(root: Element): void {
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

  #onPaste({ target }: Event): void {
    if (target instanceof HTMLTextAreaElement && target.matches(TEXTAREA)) {
      convertAfterPaste(target, this.composer);
    }
  }
}

export default apiInitializer((api) => {
  new ComposerSetup(api.container).install(api);
});
