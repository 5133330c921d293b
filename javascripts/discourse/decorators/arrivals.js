import { schedule } from "@ember/runloop";
import { service } from "@ember/service";
import { isCopy } from "../lib/forum/cooked";

import Decorator from "./decorator";

/** A link or a pick may be waiting for a post, even for one that has lost its code. */
export default class ArrivalsDecorator extends Decorator {
  @service("code-lines-links") links;

  decorate(root, post) {
    if (post && settings.line_links && !isCopy(root, post)) {
      schedule("afterRender", () => this.links.postRendered(post));
    }
  }
}
