import { setOwner } from "@ember/owner";

/** One thing that is done to cooked HTML. It has an owner, so it can use `@service`. */
export default class Decorator {
  constructor(owner) {
    setOwner(this, owner);
  }

  /**
   * `root` is not on the page yet. It is a post, or something with no `post`,
   * such as the composer's preview, or a copy: a quote that core draws on its
   * own, or Solved's box. `isCopy` tells. Only a post's blocks have positions.
   */
}
