import { service } from "@ember/service";
import { i18n } from "discourse-i18n";
import { addNote } from "../lib/blocks/decorate";

import Decorator from "./decorator";

/** Components made from the pasted snippet have our classes, but not the attribute. */
const NUMBERED_BY_ANOTHER = "pre.lines-decorator:not([data-lines])";

/** Tells an admin, once in a post, that another component got to its code first. */
export default class ConflictsDecorator extends Decorator {
  @service currentUser;

  decorate(root, post) {
    const pre =
      post &&
      this.currentUser?.admin &&
      root.querySelector(NUMBERED_BY_ANOTHER);

    if (pre) {
      addNote(pre, i18n(themePrefix("conflict")));
    }
  }
}
