import Component from "@glimmer/component";
import { tracked } from "@glimmer/tracking";
import { on } from "@ember/modifier";
import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { clipboardCopy } from "discourse/lib/utilities";

import { i18n } from "discourse-i18n";
import { blockBehind } from "../lib/blocks/fullscreen";
import { fenceForQuote } from "../lib/fences/quote";

import { indexesOf, numbersOf, textOfPick } from "../lib/picking/pick";

import { languageForQuote } from "../lib/references/quotes";

export default class CodeLinesMenu extends Component {
  @service("code-lines-pick") picker;
  @service("code-lines-quote") quoter;
  @service modal;

  /** The pick that was last copied from. An edit may since have replaced its block. */
  @tracked copied;

  clear = () => this.picker.clear();

  /** After a copy the stylesheet fades the menu, and `animationend` clears the pick. */
  isDone = (pick) => pick === this.copied?.deref();

  statusOf = (pick) => {
    const { outcome, surface } = this.picker;
    const { from, to } = indexesOf(pick);
    const first = surface.first(pick.code);
    const key = outcome ?? (from === to ? "line" : "lines");

    return i18n(themePrefix(`pick.${key}`), {
      from: first + from,
      to: first + to,
    });
  };

  actionsFor = (pick) =>
    this.picker.surface.actions?.(pick) ?? this.#readerActions(pick);

  #readerActions(pick) {
    const { path, post } = this.picker;
    const actions = [];

    if (path) {
      const url = new URL(getURL(path), location.href).href;

      actions.push({
        name: "link",
        icon: "link",
        label: "pick.copy_link",
        run: () => this.#copy(url, "link_copied"),
      });
    }

    actions.push({
      name: "copy",
      icon: "copy",
      label: "pick.copy_lines",
      run: () => this.#copy(textOfPick(pick), "lines_copied"),
    });

    if (post?.topic?.details?.can_create_post) {
      actions.push({
        name: "quote",
        icon: "quote-left",
        label: "pick.quote",
        run: () => this.#quote(pick, post),
      });
    }

    return actions;
  }

  async #copy(text, outcome) {
    try {
      await clipboardCopy(text);
      this.copied = this.picker.current && new WeakRef(this.picker.current);
      this.picker.report(outcome);
    } catch {
      this.copied = undefined;
      this.picker.report("copy_failed");
    }
  }

  async #quote(pick, post) {
    const fence = fenceForQuote(
      textOfPick(pick),
      languageForQuote(blockBehind(pick.code)),
      numbersOf(pick).from
    );

    // The composer would open behind the fullscreen modal.
    if (blockBehind(pick.code) !== pick.code) {
      this.modal.close(undefined);
      await new Promise((done) => schedule("afterRender", () => done()));
    }
    this.copied = undefined;

    if (await this.quoter.quote(post, fence).catch(() => false)) {
      this.clear();
    } else {
      this.picker.report("quote_failed");
    }
  }

  // Core's icon helper has a different path in each supported release.
  <template>
    {{#if this.picker.current}}
      <div
        aria-label={{i18n (themePrefix "pick.menu")}}
        class="lines-menu
          {{if this.picker.surface.actions '--author'}}
          {{if this.picker.current.changed '--changed'}}
          {{if (this.isDone this.picker.current) '--done'}}"
        role="group"
        tabindex="-1"
        title={{i18n (themePrefix "pick.keys")}}
        {{on "animationend" this.clear}}
      >
        {{#each (this.actionsFor this.picker.current) key="name" as |item|}}
          <button
            class="btn btn-flat btn-icon-text lines-menu__{{item.name}}"
            title={{i18n (themePrefix item.label)}}
            type="button"
            {{on "click" item.run}}
          >
            <svg aria-hidden="true" class="fa d-icon svg-icon"><use
                href="#{{item.icon}}"
              /></svg>
            <span class="d-button-label">{{i18n
                (themePrefix item.label)
              }}</span>
          </button>
        {{/each}}
        <span role="status">
          <span class="lines-menu__status">{{this.statusOf
              this.picker.current
            }}</span>
          {{if this.picker.current.changed (i18n (themePrefix "pick.changed"))}}
        </span>
        <button
          class="btn btn-flat no-text lines-menu__clear"
          title={{i18n (themePrefix "pick.clear")}}
          type="button"
          {{on "click" this.clear}}
        ><svg aria-hidden="true" class="fa d-icon svg-icon"><use
              href="#xmark"
            /></svg></button>
      </div>
    {{/if}}
  </template>
}
