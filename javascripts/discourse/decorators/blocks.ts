import { service } from "@ember/service";
import type { Post } from "../lib/forum/posts.ts";
import { assignPositions } from "../lib/references/positions.ts";
import type CodeLinesBlocks from "../services/code-lines-blocks.ts";
import Decorator from "./decorator.ts";

/** Gives code blocks their lines and numbers. */
export default class BlocksDecorator extends Decorator {
  @service("code-lines-blocks") declare blocks: CodeLinesBlocks;

  decorate(root: Element, post?: Post): void {
    const decorated = this.blocks.decorate(root);

    if (post && decorated.length > 0) {
      assignPositions(root, post, settings);
    }
  }
}
