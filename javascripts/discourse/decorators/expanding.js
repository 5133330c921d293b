import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf } from "../lib/blocks/elements";
import { coreIcon } from "../lib/buttons/button";
import {
  collapse,
  expand,
  isExpanded,
  showWhole,
} from "../lib/buttons/expanding";
import { OpenBlocks } from "../lib/buttons/open-blocks";
import { POST } from "../lib/forum/posts";
import { isCut } from "../lib/layout/measure";
import { positionOf } from "../lib/references/positions";

import Decorator from "./decorator";

/** Lets a reader open a block that core has cut short. */
export default class ExpandingDecorator extends Decorator {
  @service("code-lines-buttons") buttons;

  #open = new OpenBlocks();

  constructor(owner) {
    super(owner);

    this.buttons.register({
      className: "lines-expand-cmd",
      icon: coreIcon("chevron-down"),
      kind: "foot",
      stateOf,
      press: (code) => this.#toggle(code),
    });
  }

  decorate(root, post) {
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

  #toggle(code) {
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

function stateOf(code) {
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
