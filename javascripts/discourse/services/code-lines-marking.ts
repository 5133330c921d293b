import Service, { service } from "@ember/service";
import { marked } from "../lib/fences/marking.ts";
import type { MarkKind } from "../lib/fences/options.ts";
import { indexesOf, type LinePick } from "../lib/picking/pick.ts";
import type { Action } from "../lib/picking/surface.ts";
import type CodeLinesComposer from "./code-lines-composer.ts";
import type CodeLinesPick from "./code-lines-pick.ts";

const BUTTONS: (Omit<Action, "run"> & { kind?: MarkKind })[] = [
  {
    name: "mark",
    kind: "mark",
    icon: "highlighter",
    label: "composer.menu.mark",
  },
  { name: "ins", kind: "ins", icon: "plus", label: "composer.menu.ins" },
  { name: "del", kind: "del", icon: "minus", label: "composer.menu.del" },
  { name: "unmark", icon: "ban", label: "composer.menu.clear" },
];

/** What an author can do with lines that are picked in a draft. */
export default class CodeLinesMarking extends Service {
  @service("code-lines-composer") declare composer: CodeLinesComposer;
  @service("code-lines-pick") declare picker: CodeLinesPick;

  actionsFor(pick: LinePick): Action[] {
    return BUTTONS.map(({ kind, ...button }) => ({
      ...button,
      run: () => this.#mark(pick, kind),
    }));
  }

  async #mark(pick: LinePick, kind: MarkKind | undefined): Promise<void> {
    this.picker.clear();

    const block = await this.composer.blockOf(pick.code);

    if (block) {
      const first = block.options.start ?? 1;
      const { from, to } = indexesOf(pick);
      const numbers = { from: first + from, to: first + to };

      this.composer.change(block, marked(block.options, numbers, kind));
    }
  }
}
