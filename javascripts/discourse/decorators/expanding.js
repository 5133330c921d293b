import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf } from "../lib/blocks/elements";
import { coreIcon } from "../lib/buttons/button";
import {
  collapse,
  expand,
  isCut,
  isExpanded,
  showWhole,
} from "../lib/buttons/expanding";
import { POST } from "../lib/forum/posts";
import { positionOf } from "../lib/references/positions";

import Decorator from "./decorator";

/** Lets a reader open a block that core has cut short. */
export default class ExpandingDecorator extends Decorator {
  @service("code-lines-buttons") buttons;

  /** The positions of each post's open blocks. */
  #open = new WeakMap();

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

  /** Core draws a post anew when the reader comes back, in the height that it left. */
  decorate(root, post) {
    const positions = post && this.#open.get(post);
    if (!positions) {
      return;
    }

    for (const code of allBlocks(root)) {
      if (positions.has(positionOf(code)?.position)) {
        showWhole(code);
        this.buttons.update(code);
      }
    }
  }

  #toggle(code) {
    if (isExpanded(code)) {
      collapse(code);
    } else {
      expand(code);
    }
    this.#remember(code);
  }

  #remember(code) {
    const block = positionOf(code);
    if (!block) {
      return;
    }

    const positions = this.#open.get(block.post) ?? new Set();

    if (isExpanded(code)) {
      positions.add(block.position);
    } else {
      positions.delete(block.position);
    }
    this.#open.set(block.post, positions);
  }
}

function stateOf(code) {
  if (isExpanded(code)) {
    return { label: i18n(themePrefix("expand.close")), expanded: true };
  }

  if (settings.expand_button && code.closest(POST) && isCut(code)) {
    const count = lineCountOf(code);
    const label = i18n(themePrefix("expand.open"), { count });

    return { label, expanded: false };
  }
}
