import Service, { service } from "@ember/service";
import type DialogService from "discourse/dialog-holder/services/dialog";
import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import { parseAsync } from "discourse/lib/text";
import { i18n } from "discourse-i18n";
import type {
  ComposerContext,
  DraftBlock,
  EditableBlock,
  WriteOptions,
} from "../lib/composer/context.ts";
import { type Fence, findFences } from "../lib/composer/draft.ts";
import { richBlockAtCaret, richBlockOf } from "../lib/composer/rich-blocks.ts";
import { viewBeside } from "../lib/composer/rich-views.ts";
import { blockAtCaret, blockInPreview } from "../lib/composer/textarea.ts";
import { editHeader, reviewHeader } from "../lib/fences/header.ts";
import type { GetLanguage } from "../lib/fences/intent.ts";
import type { FenceOptions } from "../lib/fences/options.ts";
import type { Session } from "../lib/forum/code-blocks.ts";
import { textareaBeside } from "../lib/forum/editor.ts";
import type { Preferences } from "../lib/preferences/stored.ts";
import type { Settings } from "../lib/settings.ts";
import type CodeLinesPreferences from "./code-lines-preferences.ts";

/** Finds the blocks of a draft and changes their headers, in either editor. */
export default class CodeLinesComposer
  extends Service
  implements ComposerContext
{
  @service("code-lines-preferences") declare reader: CodeLinesPreferences;
  @service declare dialog: DialogService;
  @service declare session: Session;
  @service declare siteSettings: { default_code_lang?: string };

  getLanguage: GetLanguage | undefined;

  get settings(): Settings {
    return settings;
  }

  get preferences(): Preferences {
    return this.reader.current;
  }

  get defaultLanguage(): string | undefined {
    return this.siteSettings.default_code_lang;
  }

  translate(key: string, values?: object): string {
    return i18n(themePrefix(key), values);
  }

  /** Some headers can be converted only with highlight.js's names at hand. */
  async loadLanguages(): Promise<void> {
    try {
      const hljs = await ensureHighlightJs(this.session.highlightJsPath);
      this.getLanguage = hljs.getLanguage;
    } catch {
      // Core waits for the same file, and reports the failure.
    }
  }

  /** Only Discourse's parser knows a fence from text that looks like one. */
  async fencesIn(markdown: string): Promise<Fence[]> {
    await this.loadLanguages();
    return findFences(markdown, await parseAsync(markdown));
  }

  /** The block with the caret. Tells the author if there is none to change. */
  async blockAtCaret(toolbar: Element): Promise<EditableBlock | undefined> {
    const textarea = textareaBeside(toolbar);
    const view = viewBeside(toolbar);
    const block = textarea
      ? await blockAtCaret(textarea, this)
      : view && richBlockAtCaret(view);

    if (!block) {
      this.#alert("composer.no_block");
      return undefined;
    }
    return this.#editable(block);
  }

  /** The block that is drawn as `code`. Tells the author if it cannot be changed. */
  async blockOf(code: Element): Promise<EditableBlock | undefined> {
    const textarea = textareaBeside(code);
    const view = viewBeside(code);
    const block = textarea
      ? await blockInPreview(textarea, code, this)
      : view && richBlockOf(view, code);

    return this.#editable(block);
  }

  /** Sets options in a block's header, and removes those given as `undefined`. */
  change(
    block: EditableBlock,
    changes: FenceOptions,
    options?: WriteOptions
  ): void {
    const info = block.edited(changes);

    if (info === undefined) {
      this.#alert("composer.not_editable");
    } else if (info !== block.info) {
      block.write(info, options);
    }
  }

  /** Rewrites another tool's header in our own spelling. */
  async convert(code: Element): Promise<void> {
    const block = await this.blockOf(code);

    if (block) {
      this.change(block, {}, { reveal: true });
    }
  }

  #editable(block: DraftBlock | undefined): EditableBlock | undefined {
    const review = block && reviewHeader(block.info, this);

    if (!block || !(review?.survives || review?.conversion)) {
      this.#alert("composer.not_editable");
      return undefined;
    }

    return {
      ...block,
      options: review.options,
      edited: (changes) =>
        editHeader(review.conversion ?? block.info, changes, this),
    };
  }

  #alert(key: string): void {
    this.dialog.alert(this.translate(key));
  }
}
