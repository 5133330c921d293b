import { service } from "@ember/service";
import { release } from "../lib/blocks/release";
import { isCopy, NAMED_FENCE, TAKEN_OVER } from "../lib/forum/cooked";

import { assignPositions, positionOf } from "../lib/references/positions";

import Decorator from "./decorator";

/** Gives code blocks their lines and numbers. */
export default class BlocksDecorator extends Decorator {
  @service("code-lines-blocks") blocks;
  @service("code-lines-pick") picker;
  @service("code-lines-sources") sources;

  decorate(root, post) {
    // First, while each block's text is one node and quick to read.
    if (post && !isCopy(root, post)) {
      assignPositions(root, post, settings);
    }

    this.blocks.decorate(root);

    // Other components choose their blocks by the fence's language.
    for (const pre of root.querySelectorAll(NAMED_FENCE)) {
      this.#watchForTakeover(pre);
    }
  }

  /** Components such as Graphviz keep a block's `pre`, and replace what is in it. */
  #watchForTakeover(pre) {
    const code = pre.querySelector("code");
    const position = positionOf(code ?? pre);

    if (code) {
      this.blocks.whenRemoved(code, () => this.#giveWay(pre, position));
    } else if (position) {
      this.sources.leaveOut(position, pre);
    }
  }

  #giveWay(pre, position) {
    if (!pre.matches(TAKEN_OVER)) {
      return;
    }

    release(pre);
    this.picker.restore();

    if (position) {
      this.sources.leaveOut(position, pre);
    }
  }
}
