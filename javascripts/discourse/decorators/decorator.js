import { setOwner } from "@ember/owner";
import { schedule } from "@ember/runloop";

/** One thing that is done to cooked HTML. It has an owner, so it can use `@service`. */
export default class Decorator {
  constructor(owner) {
    setOwner(this, owner);
  }

  /**
   * `root` is not on the page yet. It is a post, or something with no `post`,
   * such as the composer's preview, or a copy: a quote that core draws on its
   * own, or Solved's box. Only a post's blocks have positions.
   */
}

/** Reports a fault in `work`, which then stops nothing else. */
export function inIsolation(work) {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}

/** Only then is a root in its place, and has core rebuilt the quotes in it. */
export function afterRender(work) {
  schedule("afterRender", () => inIsolation(work));
}
