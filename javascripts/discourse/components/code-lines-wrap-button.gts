import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { preOf } from "../lib/blocks/elements.ts";
import { CODE_BUTTONS } from "../lib/forum/code-blocks.ts";
import { holdStill } from "../lib/layout/scrolling.ts";
import type CodeLinesPreferences from "../services/code-lines-preferences.ts";

interface Signature {
  Args: { code: HTMLElement };
}

export default class CodeLinesWrapButton extends Component<Signature> {
  @service("code-lines-preferences") declare preferences: CodeLinesPreferences;

  /** Beside core's buttons, on forums that have them. */
  get host(): Element {
    const pre = preOf(this.args.code);
    return pre.querySelector(`:scope > ${CODE_BUTTONS}`) ?? pre;
  }

  get wraps(): boolean {
    const { overflow } = this.preferences.current;

    return overflow
      ? overflow === "wrap"
      : this.args.code.classList.contains("lines-wrap");
  }

  @action
  toggle(): void {
    holdStill(this.args.code, () =>
      this.preferences.change({ overflow: this.wraps ? "scroll" : "wrap" })
    );
  }

  <template>
    {{~#in-element this.host insertBefore=null~}}
      <button
        aria-label={{i18n (themePrefix "wrap_button")}}
        aria-pressed={{if this.wraps "true" "false"}}
        class="btn btn-flat lines-wrap-cmd"
        title={{i18n (themePrefix "wrap_button")}}
        type="button"
        {{on "click" this.toggle}}
      >
        {{! Discourse has no icon for wrapped text. }}
        <svg aria-hidden="true" class="fa d-icon svg-icon" viewBox="0 0 16 16">
          <path d="M1 2h14M1 7h11a3 3 0 0 1 0 6H8l2-2v4l-2-2M1 13h3" />
        </svg>
      </button>
    {{~/in-element~}}
  </template>
}
