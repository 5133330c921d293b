import Component from "@glimmer/component";
import { on } from "@ember/modifier";
import { action } from "@ember/object";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { pickableBlocks } from "../lib/picking/keyboard.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";

interface Signature {
  Args: { data: { root: Element } };
}

/**
 * A post's one tab stop for picking lines, seen only while it has the focus.
 * The stylesheet draws its label, which keeps that out of copies and quotes.
 */
export default class CodeLinesPickButton extends Component<Signature> {
  @service("code-lines-pick") declare pick: CodeLinesPick;

  @action
  begin(): void {
    const [code] = pickableBlocks(this.args.data.root);

    if (code) {
      this.pick.begin(code);
    }
  }

  <template>
    <button
      aria-label={{i18n (themePrefix "pick.start")}}
      class="btn btn-default btn-small lines-pick-cmd"
      type="button"
      {{on "click" this.begin}}
    ></button>
  </template>
}
