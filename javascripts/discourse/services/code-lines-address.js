import { next } from "@ember/runloop";
import Service, { service } from "@ember/service";
import DiscourseURL from "discourse/lib/url";

import { cancelAddressRewrite, onScroll } from "../lib/forum/navigation";

import { parseFragment } from "../lib/references/fragment";

/** Keeps the link to the pick in the address bar. Nothing else writes there. */
export default class CodeLinesAddress extends Service {
  @service("code-lines-pick") picker;
  @service appEvents;

  #owner;

  constructor(owner) {
    super(owner);
    this.#owner = owner;

    // Core schedules its own rewrite of the address after it announces a scroll.
    onScroll(this.appEvents, (newPost) => {
      if (this.picker.post) {
        next(() => this.#keepLink(newPost));
      }
    });
  }

  /** Puts the link to the pick in the address, or takes an old one out. */
  sync() {
    const { post, path } = this.picker;
    const { pathname, search, hash } = location;

    if (post && path) {
      const [postPath, fragment] = path.split("#");

      // In a nested topic a reply's address is another page, with only its branch.
      const page = post.topic?.is_nested_view ? pathname : postPath;

      cancelAddressRewrite(this.#owner);
      DiscourseURL.replaceState(`${page}${search}#${fragment}`);
    } else if (parseFragment(hash)) {
      DiscourseURL.replaceState(pathname + search);
    }
  }

  /** While the reader is at the pick, its link wins over the post that core names. */
  #keepLink(newPost) {
    const { post, path } = this.picker;
    const { pathname, hash } = location;

    if (!post || !(post.id === newPost?.id || this.picker.isInSight)) {
      return;
    }

    // Any other fragment is left alone: the reader is on the way to it.
    if (path === pathname + hash) {
      cancelAddressRewrite(this.#owner);
    } else if (path?.endsWith(hash)) {
      this.sync();
    }
  }
}
