import Component from "@glimmer/component";
import { tracked } from "@glimmer/tracking";
import type { TOC } from "@ember/component/template-only";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { clipboardCopy } from "discourse/lib/utilities";
import { i18n } from "discourse-i18n";
import { languageOf } from "../lib/blocks/elements.ts";
import { type LinePick, numbersOf, textOfPick } from "../lib/picking/pick.ts";
import { fenceForQuote } from "../lib/picking/quote-fence.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";
import type CodeLinesQuote from "../services/code-lines-quote.ts";
import CodeLinesIcon from "./code-lines-icon.gts";

const Item: TOC<{
  Args: { icon: string; label: string };
  Element: HTMLButtonElement;
}> = <template>
  <button
    class="btn btn-flat btn-icon-text btn-small"
    title={{@label}}
    type="button"
    ...attributes
  >
    <CodeLinesIcon @name={{@icon}} />
    <span class="d-button-label">{{@label}}</span>
  </button>
</template>;

interface Signature {
  Args: { pick: LinePick };
}

export default class CodeLinesMenu extends Component<Signature> {
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-quote") declare quoter: CodeLinesQuote;

  /** What the last action came to. It shows until the pick changes. */
  @tracked outcome: { pick: LinePick; key?: string } | undefined;

  get status(): string {
    const { pick } = this.args;
    const { from, to } = numbersOf(pick);
    const outcome = this.outcome?.pick === pick && this.outcome.key;
    const key = outcome || (from === to ? "line" : "lines");

    return i18n(themePrefix(`pick.${key}`), { from, to });
  }

  get canQuote(): boolean {
    return !!this.picker.post?.topic?.details?.can_create_post;
  }

  @action
  copyLink(): Promise<void> {
    const url = new URL(getURL(this.picker.path), location.origin);
    return this.#copy(url.href, "link_copied");
  }

  @action
  copyLines(): Promise<void> {
    return this.#copy(textOfPick(this.args.pick), "lines_copied");
  }

  @action
  quote(): Promise<void> {
    const { pick } = this.args;
    const fence = fenceForQuote(
      textOfPick(pick),
      languageOf(pick.code),
      numbersOf(pick).from
    );

    return this.#report(
      this.quoter.quote(this.picker.post!, fence),
      "quote_failed"
    );
  }

  #copy(text: string, done: string): Promise<void> {
    return this.#report(clipboardCopy(text), "copy_failed", done);
  }

  async #report(
    attempt: Promise<void>,
    failed: string,
    done?: string
  ): Promise<void> {
    const { pick } = this.args;
    const key = await attempt.then(
      () => done,
      () => failed
    );

    this.outcome = { pick, key };
  }

  <template>
    <div
      aria-label={{i18n (themePrefix "pick.menu")}}
      class="lines-menu"
      role="group"
      tabindex="-1"
      title={{i18n (themePrefix "pick.keys")}}
    >
      <span class="lines-menu__status" role="status">{{this.status}}</span>
      {{#if this.picker.path}}
        <Item
          class="lines-menu__link"
          @icon="link"
          @label={{i18n (themePrefix "pick.copy_link")}}
          {{on "click" this.copyLink}}
        />
      {{/if}}
      <Item
        class="lines-menu__copy"
        @icon="copy"
        @label={{i18n (themePrefix "pick.copy_lines")}}
        {{on "click" this.copyLines}}
      />
      {{#if this.canQuote}}
        <Item
          class="lines-menu__quote"
          @icon="quote-left"
          @label={{i18n (themePrefix "pick.quote")}}
          {{on "click" this.quote}}
        />
      {{/if}}
      <button
        aria-label={{i18n (themePrefix "pick.clear")}}
        class="btn btn-flat btn-small no-text lines-menu__clear"
        title={{i18n (themePrefix "pick.clear")}}
        type="button"
        {{on "click" this.picker.clear}}
      ><CodeLinesIcon @name="xmark" /></button>
    </div>
  </template>
}
