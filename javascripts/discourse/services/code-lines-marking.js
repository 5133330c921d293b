import Service, { service } from "@ember/service";

import CodeLinesForm from "../components/code-lines-form";
import { preOf } from "../lib/blocks/elements";
import { richBlockOf } from "../lib/composer/rich-blocks";
import { viewBeside } from "../lib/composer/rich-views";
import { reviewHeader } from "../lib/fences/header";
import { marked } from "../lib/fences/marking";
import { readFenceOptions } from "../lib/fences/options";
import { COOKED_CODE } from "../lib/forum/cooked";
import { EDITOR } from "../lib/forum/editor";

import { indexesOf } from "../lib/picking/pick";

const BUTTONS = [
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

/** What an author can do with a block of a draft, and with lines picked in it. */
export default class CodeLinesMarking extends Service {
  @service("code-lines-composer") composer;
  @service("code-lines-pick") picker;
  @service menu;

  /** The marks that would change something, and the way to the form. */
  actionsFor(pick) {
    const options = this.#optionsOf(pick.code);
    const numbers = numbersIn(options, pick);

    return [
      ...BUTTONS.filter(({ kind }) => wouldChange(options, numbers, kind)).map(
        ({ kind, ...button }) => ({
          ...button,
          run: () => this.#mark(pick, kind),
        })
      ),
      {
        name: "title",
        icon: "sliders",
        label: "composer.menu.title",
        run: () => this.#openFormFor(pick.code),
      },
    ];
  }

  /** Shows the form of a block's options above `anchor`. */
  async openForm(anchor, findBlock) {
    const block = await findBlock();

    if (block) {
      await this.menu.show(anchor, {
        identifier: "code-lines-form",
        component: CodeLinesForm,
        placement: "top-start",
        autofocus: true,
        modalForMobile: true,
        onClose: block.focus,
        data: { block, findBlock },
      });
    }
  }

  async #openFormFor(code) {
    const editor = code.closest(EDITOR) ?? code;

    // Either editor may draw the block anew while the form is open.
    const blocks = () => [...editor.querySelectorAll(COOKED_CODE)];
    const index = blocks().indexOf(code);

    this.picker.clear();

    await this.openForm(editor, async () => {
      const block = await this.composer.blockOf(blocks()[index] ?? code);

      // The caret may be in another block, so there is no line to pick from.
      return block && { ...block, caret: undefined };
    });
  }

  /** As they are drawn, since reading a Markdown draft would take a while. */
  #optionsOf(code) {
    const view = code.isContentEditable ? viewBeside(code) : undefined;
    const block = view && richBlockOf(view, code);

    return block
      ? (reviewHeader(block.info, this.composer)?.options ?? {})
      : readFenceOptions(preOf(code));
  }

  async #mark(pick, kind) {
    this.picker.clear();

    const block = await this.composer.blockOf(pick.code);

    if (block) {
      const { options } = block;
      this.composer.change(
        block,
        marked(options, numbersIn(options, pick), kind)
      );
    }
  }
}

function numbersIn({ start = 1 }, pick) {
  const { from, to } = indexesOf(pick);
  return { from: start + from, to: start + to };
}

function wouldChange(options, numbers, kind) {
  // Marking no line puts the ranges in the order that marking some does.
  const before = marked(options, { from: -1, to: -1 }, undefined);

  return (
    JSON.stringify(marked(options, numbers, kind)) !== JSON.stringify(before)
  );
}
