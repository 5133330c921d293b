import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { allBlocks, preOf } from "../lib/blocks/elements";
import { createElement } from "../lib/dom";
import { isCopy } from "../lib/forum/cooked";

import { LINE_SPANS } from "../lib/picking/line-spans";
import { pickableBlocks } from "../lib/picking/surface";

import Decorator from "./decorator";

/** Lets a post's lines be picked: by pointer and by keyboard. */
export default class PickingDecorator extends Decorator {
  @service("code-lines-pick") picker;

  decorate(root, post) {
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
  #pickButton(root) {
    const button = createElement("button", {
      className: "btn btn-default btn-small lines-pick-cmd",
      type: "button",
      onclick: () => this.picker.begin(pickableBlocks(root, LINE_SPANS)[0]),
    });

    button.setAttribute("aria-label", i18n(themePrefix("pick.start")));
    return button;
  }
}
