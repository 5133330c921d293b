import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, preOf } from "../lib/blocks/elements.ts";
import { createElement } from "../lib/dom.ts";
import { isCopy } from "../lib/forum/cooked.ts";
import type { Post } from "../lib/forum/posts.ts";
import { LINE_SPANS } from "../lib/picking/line-spans.ts";
import { pickableBlocks } from "../lib/picking/surface.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";
import Decorator from "./decorator.ts";

/** Lets a post's lines be picked: by pointer and by keyboard. */
export default class PickingDecorator extends Decorator {
  @service("code-lines-pick") declare picker: CodeLinesPick;

  decorate(root: Element, post?: Post): void {
    if (!post || !settings.line_links) {
      return;
    }

    const blocks = allBlocks(root);
    blocks.forEach((code) => preOf(code).classList.add("lines-pickable"));

    if (blocks.length > 0 && !isCopy(root, post)) {
      root.append(this.#pickButton(root));
    }
  }

  /**
   * A post's one tab stop for picking lines, seen only while it has the focus.
   * The stylesheet draws its label, which keeps that out of copies and quotes.
   */
  #pickButton(root: Element): HTMLElement {
    const button = createElement("button", {
      className: "btn btn-default btn-small lines-pick-cmd",
      type: "button",
      onclick: () => this.picker.begin(pickableBlocks(root, LINE_SPANS)[0]),
    });

    button.setAttribute("aria-label", i18n(themePrefix("pick.start")));
    return button;
  }
}
