import Service, { service } from "@ember/service";
import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import { parseAsync } from "discourse/lib/text";
import { i18n } from "discourse-i18n";
import CodeLinesForm from "../components/code-lines-form.gts";
import type { Preferences } from "../lib/blocks/preferences.ts";
import type { DraftBlock } from "../lib/composer/draft.ts";
import { blockInRichEditor } from "../lib/composer/rich-blocks.ts";
import type { Context } from "../lib/composer/rich-editor.ts";
import { blockInTextarea, type Composer } from "../lib/composer/textarea.ts";
import { editHeader, optionsOf } from "../lib/fences/edit.ts";
import { reviewHeader } from "../lib/fences/header.ts";
import { marked } from "../lib/fences/marking.ts";
import type { FenceOptions, MarkKind } from "../lib/fences/options.ts";
import {
  COMPOSER_EDITOR,
  EDITOR,
  TEXTAREA,
  TOOLBAR,
} from "../lib/forum/editor.ts";
import { indexesOf, type LinePick } from "../lib/picking/pick.ts";
import type { Action } from "../lib/picking/surface.ts";
import type CodeLinesPick from "./code-lines-pick.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

const BUTTONS: [MarkKind | undefined, string][] = [
  ["mark", "highlighter"],
  ["ins", "plus"],
  ["del", "minus"],
  [undefined, "ban"],
];

/** Writes what an author asks for, by a click or in the form, into a header. */
export default class CodeLinesAuthor extends Service implements Context {
  @service("code-lines-pick") declare pick: CodeLinesPick;
  @service("code-lines-preferences") declare choices: CodeLinesPreferences;
  @service declare dialog: { alert(message: string): void };
  @service declare menu: { show(trigger: Element, options: object): unknown };
  @service declare session: { highlightJsPath: string };
  @service declare siteSettings: { default_code_lang: string };

  #getLanguage: Composer["getLanguage"];

  get forum(): Composer {
    return {
      settings,
      defaultLanguage: this.siteSettings.default_code_lang,
      getLanguage: (name) => this.#getLanguage?.(name),
      parse: (markdown) =>
        this.loadLanguages().then(() => parseAsync(markdown)),
    };
  }

  get preferences(): Preferences {
    return this.choices.current;
  }

  /** Some headers can be converted only with highlight.js's names at hand. */
  async loadLanguages(): Promise<void> {
    try {
      const hljs = await ensureHighlightJs(this.session.highlightJsPath);
      this.#getLanguage = hljs.getLanguage;
    } catch {
      // Core waits for the same file, and reports its failure.
    }
  }

  explain(key: string, values?: Record<string, number>): string {
    return i18n(themePrefix(`composer.${key}`), values);
  }

  /** The buttons of the menu for lines that are picked in a draft. */
  actionsFor(pick: LinePick): Action[] {
    const { from, to } = indexesOf(pick);

    return BUTTONS.map(([kind, icon]) => ({
      name: kind ?? "unmark",
      icon,
      label: `composer.menu.${kind ?? "clear"}`,
      run: () => {
        this.pick.clear();

        return this.#edit(pick.code, (options) => {
          const first = options.start ?? 1;
          return marked(options, { from: first + from, to: first + to }, kind);
        });
      },
    }));
  }

  /** Opens the form for the block that the caret is in. */
  async openForm(): Promise<void> {
    const { forum } = this;
    const block = await this.#find();

    if (!block || editHeader(block.info, {}, forum) === undefined) {
      return this.dialog.alert(
        this.explain(block ? "not_editable" : "no_block")
      );
    }

    const { info, caret } = block;

    this.menu.show(document.querySelector(`${COMPOSER_EDITOR} ${TOOLBAR}`)!, {
      identifier: "code-lines-form",
      component: CodeLinesForm,
      placement: "top-start",
      autofocus: true,
      modalForMobile: true,
      onClose: block.focus,
      data: {
        options: optionsOf(info, forum),
        accepts: (changes: FenceOptions) =>
          editHeader(info, changes, forum) !== undefined,
        canPick: !!caret,
        apply: (changes: FenceOptions, thenPick: boolean) =>
          this.#apply(changes, thenPick),
      },
    });
  }

  async #apply(changes: FenceOptions, thenPick: boolean): Promise<void> {
    await this.#edit(undefined, () => changes);

    const caret = thenPick && (await this.#find())?.caret;
    if (caret) {
      // The form closes late in a run loop, too late for a menu to render in it.
      requestAnimationFrame(() => this.pick.begin(...caret));
    }
  }

  /** Looks the block up anew: an upload may have changed the draft meanwhile. */
  async #edit(
    code: Element | undefined,
    change: (options: FenceOptions) => FenceOptions
  ): Promise<void> {
    const { forum } = this;
    const block = await this.#find(code);
    const written = block?.info ?? "";
    const info = reviewHeader(written, forum)?.conversion ?? written;
    const edited = editHeader(info, change(optionsOf(info, forum)), forum);

    if (!block || edited === undefined) {
      this.dialog.alert(this.explain("not_editable"));
    } else if (edited !== written) {
      block.write(edited);
    }
  }

  async #find(code?: Element): Promise<DraftBlock | undefined> {
    const editor = code
      ? code.closest(EDITOR)
      : document.querySelector(COMPOSER_EDITOR);
    const textarea = editor?.querySelector<HTMLTextAreaElement>(TEXTAREA);

    if (editor) {
      return textarea
        ? blockInTextarea(textarea, code, this.forum)
        : blockInRichEditor(editor, code);
    }
  }
}
