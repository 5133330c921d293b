import Service, { service } from "@ember/service";

import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import { parseAsync } from "discourse/lib/text";
import { i18n } from "discourse-i18n";

import { findFences } from "../lib/composer/draft";
import { richBlockAtCaret, richBlockOf } from "../lib/composer/rich-blocks";
import { viewBeside } from "../lib/composer/rich-views";
import { blockAtCaret, blockInPreview } from "../lib/composer/textarea";
import { editHeader, reviewHeader } from "../lib/fences/header";

import { textareaBeside } from "../lib/forum/editor";

/** Finds the blocks of a draft and changes their headers, in either editor. */
export default class CodeLinesComposer extends Service {
  @service("code-lines-preferences") reader;
  @service dialog;
  @service session;
  @service siteSettings;

  getLanguage;

  get settings() {
    return settings;
  }

  get preferences() {
    return this.reader.current;
  }

  get defaultLanguage() {
    return this.siteSettings.default_code_lang;
  }

  translate(key, values) {
    return i18n(themePrefix(key), values);
  }

  /** Some headers can be converted only with highlight.js's names at hand. */
  async loadLanguages() {
    try {
      const hljs = await ensureHighlightJs(this.session.highlightJsPath);
      this.getLanguage = hljs.getLanguage;
    } catch {
      // Core waits for the same file, and reports the failure.
    }
  }

  /** Only Discourse's parser knows a fence from text that looks like one. */
  async fencesIn(markdown) {
    await this.loadLanguages();
    return findFences(markdown, await parseAsync(markdown));
  }

  /** The block with the caret. Tells the author if there is none to change. */
  async blockAtCaret(toolbar) {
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
  async blockOf(code) {
    const textarea = textareaBeside(code);
    const view = viewBeside(code);
    const block = textarea
      ? await blockInPreview(textarea, code, this)
      : view && richBlockOf(view, code);

    return this.#editable(block);
  }

  /** Sets options in a block's header, and removes those given as `undefined`. */
  change(block, changes, options) {
    const info = block.edited(changes);

    if (info === undefined) {
      this.#alert("composer.not_editable");
    } else if (info !== block.info) {
      block.write(info, options);
    }
  }

  /** Rewrites another tool's header in our own spelling. */
  async convert(code) {
    const block = await this.blockOf(code);

    if (block) {
      this.change(block, {}, { reveal: true });
    }
  }

  #editable(block) {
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

  #alert(key) {
    this.dialog.alert(this.translate(key));
  }
}
