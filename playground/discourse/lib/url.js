import { next, schedule } from "@ember/runloop";
import { roundTrip } from "../../app/core/network.js";
import { lookup } from "../../app/core/owner.js";
import { holdAt } from "../../app/core/scroll-hold.js";
import { locate } from "../../app/topics.js";

const DiscourseURL = {
  /** As in core, the address changes only in the next run loop. */
  replaceState(path) {
    next(() => history.replaceState(null, "", path));
  },

  routeTo(path) {
    const { pathname, hash } = new URL(path, location.href);
    const anchor = hash.slice(1) || undefined;
    const router = lookup("router");

    if (path.startsWith("#")) {
      this.jumpToElement(anchor);
      this.replaceState(keepSwitches(path));
    } else if (router.topic.is_nested_view && pathname === location.pathname) {
      router.repeatNestedTarget();
    } else if (router.topic.is_nested_view) {
      // Even a post that is on the page is fetched again, with its branch.
      void roundTrip().then(() => enterPage(pathname, anchor));
    } else if (router.isShowing(pathname)) {
      this.replaceState(keepSwitches(pathname + hash));

      // For a topic's own address, core fetches the first posts again.
      const ready = locate(pathname).postNumber === 1 ? roundTrip() : undefined;
      void Promise.resolve(ready).then(() =>
        router.moveWithinTopic(pathname, anchor)
      );
    } else {
      enterPage(pathname, anchor);
    }
  },

  jumpToPost(postNumber, { anchor } = {}) {
    schedule("afterRender", () => {
      if (!anchor && postNumber === 1) {
        window.scrollTo(0, 0);
      } else if (anchor && document.querySelector(selectorOf(anchor))) {
        holdAt(selectorOf(anchor));
      } else {
        holdAt(`#post_${postNumber}`);
      }
    });
  },

  jumpToElement(anchor) {
    if (anchor) {
      schedule("afterRender", () => holdAt(selectorOf(anchor)));
    }
  },
};

export default DiscourseURL;

/** The fragment travels in the transition, and stays out of the address. */
function enterPage(pathname, anchor) {
  history.pushState(null, "", keepSwitches(pathname));
  lookup("router").enterTopic({ _discourse_anchor: anchor });
  DiscourseURL.jumpToElement(anchor);
}

/** Unescaped as in core, so a fragment that is no identifier throws. */
function selectorOf(anchor) {
  return `#main #${anchor}`;
}

/** The playground's switches, such as `?dir=rtl`, outlast navigation. */
function keepSwitches(path) {
  const url = new URL(path, location.href);
  url.search = location.search;
  return url;
}
