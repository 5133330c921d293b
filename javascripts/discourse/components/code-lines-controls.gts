import Component from "@glimmer/component";
import { service } from "@ember/service";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import CodeLinesWrapButton from "./code-lines-wrap-button.gts";

/** Renders controls into the blocks that need them; the others cost nothing. */
export default class CodeLinesControls extends Component {
  @service("code-lines-blocks") declare blocks: CodeLinesBlocks;

  <template>
    {{#each this.blocks.switchable as |code|}}
      <CodeLinesWrapButton @code={{code}} />
    {{/each}}
  </template>
}
