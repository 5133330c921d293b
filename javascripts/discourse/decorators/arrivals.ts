import { service } from "@ember/service";
import { isCopy } from "../lib/forum/cooked.ts";
import type { Post } from "../lib/forum/posts.ts";
import type CodeLinesLinks from "../services/code-lines-links.ts";
import Decorator, { afterRender } from "./decorator.ts";

/** A link or a pick may be waiting for a post, even for one that has lost its code. */
export default class ArrivalsDecorator extends Decorator {
  @service("code-lines-links") declare links: CodeLinesLinks;

  decorate(root: Element, post?: Post): void {
    if (post && settings.line_links && !isCopy(root, post)) {
      afterRender(() => this.links.postRendered(post));
    }
  }
}
