import type Owner from "@ember/owner";
import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, lineCountOf } from "../lib/blocks/elements.ts";
import { type ButtonState, coreIcon } from "../lib/buttons/button.ts";
import {
  collapse,
  expand,
  isCut,
  isExpanded,
  showWhole,
} from "../lib/buttons/expanding.ts";
import { POST, type Post } from "../lib/forum/posts.ts";
import { positionOf } from "../lib/references/positions.ts";
import type CodeLinesButtons from "../services/code-lines-buttons.ts";
import Decorator from "./decorator.ts";

/** Lets a reader open a block that core has cut short. */
export default class ExpandingDecorator extends Decorator {
  @service("code-lines-buttons") declare buttons: CodeLinesButtons;

  /** The positions of each post's open blocks. */
  #open = new WeakMap<Post, Set<number | undefined>>();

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

  /** Core draws a post anew when the reader comes back, in the height that it left. */
  decorate(root: Element, post?: Post): void {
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

  #toggle(code: HTMLElement): void {
    if (isExpanded(code)) {
      collapse(code);
    } else {
      expand(code);
    }
    this.#remember(code);
  }

  #remember(code: HTMLElement): void {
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

function stateOf(code: HTMLElement): ButtonState | undefined {
  if (isExpanded(code)) {
    return { label: i18n(themePrefix("expand.close")), expanded: true };
  }

  if (settings.expand_button && code.closest(POST) && isCut(code)) {
    const count = lineCountOf(code);
    const label = i18n(themePrefix("expand.open"), { count });

    return { label, expanded: false };
  }
}
