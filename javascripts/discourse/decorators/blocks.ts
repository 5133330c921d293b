import { service } from "@ember/service";
import { release, whenTakenOver } from "../lib/blocks/takeover.ts";
import { isCopy, NAMED_FENCE } from "../lib/forum/cooked.ts";
import type { Post } from "../lib/forum/posts.ts";
import { assignPositions, positionOf } from "../lib/references/positions.ts";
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
      this.#giveWay(pre);
    }
  }

  #giveWay(pre: HTMLElement): void {
    const code = pre.querySelector("code");
    const position = positionOf(code ?? pre);

    whenTakenOver(pre, () => {
      // A block that was taken before we came has nothing of ours.
      if (code) {
        release(pre);
        this.picker.restore();
      }
      if (position) {
        this.sources.leaveOut(position, pre);
      }
    });
  }
}
