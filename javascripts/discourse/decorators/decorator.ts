import type Owner from "@ember/owner";
import { setOwner } from "@ember/owner";
import type { Post } from "../lib/forum/posts.ts";

/** One thing that is done to cooked HTML. It has an owner, so it can use `@service`. */
export default abstract class Decorator {
  constructor(owner: Owner) {
    setOwner(this, owner);
  }

  /**
   * `root` is not on the page yet. It is a post, or a quote that core draws on
   * its own, or something with no `post`, such as the composer's preview.
   */
  abstract decorate(root: Element, post?: Post): void;
}
