import { service } from "@ember/service";
import { isCopy } from "../lib/forum/cooked";

import Decorator, { afterRender } from "./decorator";

/** A link or a pick may be waiting for a post, even for one that has lost its code. */
export default class ArrivalsDecorator extends Decorator {
  @service("code-lines-links") links;

  decorate(root, post) {
    if (post && settings.line_links && !isCopy(root, post)) {
      afterRender(() => this.links.postRendered(post));
    }
  }
}
