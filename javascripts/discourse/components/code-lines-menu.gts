import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { service } from "@ember/service";
import getURL from "discourse/lib/get-url";
import { clipboardCopy } from "discourse/lib/utilities";
import { i18n } from "discourse-i18n";
import { languageOf } from "../lib/blocks/elements.ts";
import { sourceOf } from "../lib/blocks/fullscreen.ts";
import { MODAL, MODAL_CLOSE } from "../lib/forum/page.ts";
import type { Post } from "../lib/forum/posts.ts";
import {
  indexesOf,
  type LinePick,
  numbersOf,
  textOfPick,
} from "../lib/picking/pick.ts";
import { fenceForQuote } from "../lib/picking/quote-fence.ts";
import type { Action } from "../lib/picking/surface.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";
import type CodeLinesQuote from "../services/code-lines-quote.ts";
import CodeLinesIcon from "./code-lines-icon.gts";

const say = (key: string, values?: Record<string, number>): string =>
  i18n(themePrefix(key), values);

export default class CodeLinesMenu extends Component {
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-quote") declare quoter: CodeLinesQuote;

  status = (pick: LinePick): string => {
    const { outcome, surface } = this.picker;
    const { from, to } = indexesOf(pick);
    const first = surface.first(pick.code);

    return say(`pick.${outcome ?? (from === to ? "line" : "lines")}`, {
      from: first + from,
      to: first + to,
    });
  };

  note = ({ changed, tapped, anchor, head }: LinePick): string | undefined =>
    changed
      ? say("pick.changed")
      : tapped && anchor === head
        ? say("pick.extend")
        : undefined;

  actionsFor = (pick: LinePick): Action[] =>
    this.picker.surface.actions?.(pick) ?? this.#readersActions(pick);

  #readersActions(pick: LinePick): Action[] {
    const { path, post } = this.picker;

    return [
      path && {
        name: "link",
        icon: "link",
        label: "pick.copy_link",
        run: () =>
          this.#copy(new URL(getURL(path), location.href).href, "link_copied"),
      },
      {
        name: "copy",
        icon: "copy",
        label: "pick.copy_lines",
        run: () => this.#copy(textOfPick(pick), "lines_copied"),
      },
      post?.topic?.details?.can_create_post && {
        name: "quote",
        icon: "quote-left",
        label: "pick.quote",
        run: () => this.#quote(post, pick),
      },
    ].filter((action) => !!action);
  }

  async #copy(text: string, done: string): Promise<void> {
    this.picker.report(
      await clipboardCopy(text).then(
        () => done,
        () => "copy_failed"
      )
    );
  }

  #quote(post: Post, pick: LinePick): void {
    const fence = fenceForQuote(
      textOfPick(pick),
      languageOf(sourceOf(pick.code)),
      numbersOf(pick).from
    );

    // The composer would open behind the fullscreen modal.
    pick.code.closest(MODAL)?.querySelector<HTMLElement>(MODAL_CLOSE)?.click();

    this.quoter
      .quote(post, fence)
      .catch(() => this.picker.report("quote_failed"));
  }

  <template>
    {{#if this.picker.current}}
      <div
        aria-label={{say "pick.menu"}}
        class="lines-menu"
        role="group"
        tabindex="-1"
        title={{say "pick.keys"}}
      >
        {{#each (this.actionsFor this.picker.current) key="name" as |item|}}
          <button
            class="btn btn-flat btn-icon-text lines-menu__{{item.name}}"
            title={{say item.label}}
            type="button"
            {{on "click" item.run}}
          >
            <CodeLinesIcon @name={{item.icon}} />
            <span class="d-button-label">{{say item.label}}</span>
          </button>
        {{/each}}
        <div class="lines-menu__end">
          <span role="status">
            <span class="lines-menu__status">{{this.status
                this.picker.current
              }}</span>
            <span class="lines-menu__note">{{this.note
                this.picker.current
              }}</span>
          </span>
          <button
            aria-label={{say "pick.clear"}}
            class="btn btn-flat no-text lines-menu__clear"
            title={{say "pick.clear"}}
            type="button"
            {{on "click" this.picker.clear}}
          ><CodeLinesIcon @name="xmark" /></button>
        </div>
      </div>
    {{/if}}
  </template>
}
