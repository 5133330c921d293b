import Component from "@glimmer/component";
import { tracked } from "@glimmer/tracking";
import { fn } from "@ember/helper";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { modifier } from "ember-modifier";
import { i18n } from "discourse-i18n";
import { findFences } from "../lib/composer/draft.ts";
import { noteBlocks, type NotedBlock } from "../lib/composer/preview.ts";
import { type Composer, convertFence } from "../lib/composer/textarea.ts";
import {
  headerLikeLines,
  mayNeedNotes,
  type Note,
} from "../lib/fences/notes.ts";
import { EDITOR, TEXTAREA } from "../lib/forum/editor.ts";

interface Signature {
  Args: {
    data: { preview: HTMLElement; composer: Composer };
  };
}

const explain = (key: string, values?: Note["values"]): string =>
  i18n(themePrefix(`composer.${key}`), values);

const isConvertible = ({ key }: Note): boolean => key === "convertible";

/** Puts notes under those blocks of one preview whose headers need them. */
export default class CodeLinesNotes extends Component<Signature> {
  @tracked blocks: NotedBlock[] = [];

  // Core draws the preview anew only when the cooked HTML changes, which most
  // edits to a header that it cannot read do not bring about.
  followDraft = modifier((element: HTMLElement) => {
    const textarea = element
      .closest(EDITOR)
      ?.querySelector<HTMLTextAreaElement>(TEXTAREA);
    if (!textarea) {
      return;
    }

    let headers: string;
    const onInput = (): void => {
      const current = headerLikeLines(textarea.value).join("\n");
      if (current !== headers) {
        headers = current;
        this.#review(textarea.value);
      }
    };

    this.#textarea = textarea;
    onInput();
    textarea.addEventListener("input", onInput);
    return () => textarea.removeEventListener("input", onInput);
  });

  #textarea!: HTMLTextAreaElement;
  #latest?: string;

  @action
  convert(index: number): void {
    convertFence(this.#textarea, index, this.args.data.composer);
  }

  async #review(markdown: string): Promise<void> {
    const { preview, composer } = this.args.data;
    this.#latest = markdown;

    const tokens = await (mayNeedNotes(markdown, composer)
      ? composer.parse(markdown)
      : []);

    if (!this.isDestroying && this.#latest === markdown) {
      this.blocks = noteBlocks(preview, findFences(markdown, tokens), composer);
    }
  }

  <template>
    <span hidden {{this.followDraft}}></span>
    {{#each this.blocks as |block|}}
      {{#in-element block.host insertBefore=null}}
        {{#each block.notes as |note|}}
          <div class="code-lines-note" role="note">
            <p>
              {{explain note.key note.values}}
              {{#if note.example}}
                <code dir="ltr">{{note.example}}</code>
              {{/if}}
            </p>
            {{#if (isConvertible note)}}
              <button
                class="btn btn-default btn-small"
                type="button"
                {{on "click" (fn this.convert block.index)}}
              >{{explain "convert"}}</button>
            {{/if}}
          </div>
        {{/each}}
      {{/in-element}}
    {{/each}}
  </template>
}
