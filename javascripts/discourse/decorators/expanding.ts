import type Owner from "@ember/owner";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf } from "../lib/blocks/elements.ts";
import { type ButtonState, coreIcon } from "../lib/buttons/button.ts";
import {
  collapse,
  expand,
  isExpanded,
  showWhole,
} from "../lib/buttons/expanding.ts";
import { OpenBlocks } from "../lib/buttons/open-blocks.ts";
import { POST, type Post } from "../lib/forum/posts.ts";
import { isCut } from "../lib/layout/measure.ts";
import { positionOf } from "../lib/references/positions.ts";
import type CodeLinesButtons from "../services/code-lines-buttons.ts";
import Decorator from "./decorator.ts";

/** Lets a reader open a block that core has cut short. */
export default class ExpandingDecorator extends Decorator {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;

  #open = new OpenBlocks();

  constructor(owner: Owner) {
    super(owner);

    this.buttons.register({
      className: "lines-expand-cmd",
      icon: coreIcon("chevron-down"),
      kind: "foot",
      stateOf,
      press: (code) => this.#toggle(code),
    });
  }

  decorate(root: Element, post?: Post): void {
    if (!post || !this.#open.hasAnyOf(post)) {
      return;
    }

    for (const code of allBlocks(root)) {
      const block = positionOf(code);

      if (block && this.#open.has(block)) {
        showWhole(code);
        this.buttons.update(code);
      }
    }
  }

  #toggle(code: HTMLElement): void {
    const block = positionOf(code);

    if (isExpanded(code)) {
      collapse(code);
    } else {
      expand(code);
    }

    if (block) {
      this.#open.set(block, isExpanded(code));
    }
  }
}

function stateOf(code: HTMLElement): ButtonState | undefined {
  if (!settings.expand_button || !code.closest(POST)) {
    return undefined;
  }

  if (isExpanded(code)) {
    return { label: i18n(themePrefix("expand.close")), expanded: true };
  }

  if (isCut(code)) {
    const count = lineCountOf(code);
    const label = i18n(themePrefix("expand.open"), { count });

    return { label, expanded: false };
  }
}
