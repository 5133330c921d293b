import { service } from "@ember/service";
import { release } from "../lib/blocks/release.ts";
import { isCopy, NAMED_FENCE, TAKEN_OVER } from "../lib/forum/cooked.ts";
import type { Post } from "../lib/forum/posts.ts";
import {
  assignPositions,
  type BlockPosition,
  positionOf,
} from "../lib/references/positions.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import type CodeLinesPick from "../services/code-lines-pick.ts";
import type CodeLinesSources from "../services/code-lines-sources.ts";
import Decorator from "./decorator.ts";

/** Gives code blocks their lines and numbers. */
export default class BlocksDecorator extends Decorator {
  @service("code-lines-blocks") declare blocks: CodeLinesBlocks;
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-sources") declare sources: CodeLinesSources;

  decorate(root: Element, post?: Post): void {
    // First, while each block's text is one node and quick to read.
    if (post && !isCopy(root, post)) {
      assignPositions(root, post, settings);
    }

    this.blocks.decorate(root);

    // Other components choose their blocks by the fence's language.
    for (const pre of root.querySelectorAll<HTMLElement>(NAMED_FENCE)) {
      this.#watchForTakeover(pre);
    }
  }

  /** Components such as Graphviz keep a block's `pre`, and replace what is in it. */
  #watchForTakeover(pre: HTMLElement): void {
    const code = pre.querySelector("code");
    const position = positionOf(code ?? pre);

    if (code) {
      this.blocks.whenRemoved(code, () => this.#giveWay(pre, position));
    } else if (position) {
      this.sources.leaveOut(position, pre);
    }
  }

  #giveWay(pre: HTMLElement, position?: BlockPosition): void {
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
