import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";

import { ajax } from "discourse/lib/ajax";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";

import { i18n } from "discourse-i18n";
import {
  carriedFragment,
  isThisPage,
  locatePost,
  onArrival,
} from "../lib/forum/navigation";
import { addressOf, findPost, postNumberOf } from "../lib/forum/posts";
import { lifetimeOf } from "../lib/lifetime";

import { parseFragment } from "../lib/references/fragment";
import { pickForLink, revealPick } from "../lib/references/picks";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service("code-lines-pick") picker;
  @service("code-lines-sources") sources;
  @service appEvents;
  @service router;
  @service toasts;

  /** Of the link being followed. Core may drop it from the address on the way. */
  #carriedFragment;

  /** A link whose post is not rendered yet, and the post that core went to. */
  #pending;

  constructor(owner) {
    super(owner);

    this.router.on("routeDidChange", (transition) => {
      this.#carriedFragment = carriedFragment(transition);
      this.#pending = undefined;
      this.picker.forget();
    });

    // Core sets the address in the run loop after it announces a post.
    onArrival(this.appEvents, (postNumber) =>
      next(() => schedule("afterRender", () => this.#arrive(postNumber)))
    );

    addEventListener("hashchange", () => this.#seek(location.hash.slice(1)), {
      signal: lifetimeOf(this),
    });
  }

  get #isNested() {
    return Boolean(this.sources.topic?.is_nested_view);
  }

  /**
   * Core renders a distant post only once the page has scrolled near it, and an
   * edited one anew, perhaps without the picked lines.
   */
  postRendered(post) {
    const hadPick = post !== undefined && post.id === this.picker.post?.id;

    if (this.#pending) {
      const { fragment, arrivedAt } = this.#pending;
      this.#open(fragment, arrivedAt, { mustBeThere: !this.#isNested });
    }

    this.picker.restore();

    if (hadPick && !this.picker.post) {
      this.#reportGone();
    }
  }

  /** Goes to the lines that a path leads to. */
  follow(path) {
    if (!this.#openInPlace(path.split("#")[1])) {
      DiscourseURL.routeTo(path, {});
    }
  }

  /** Takes a click on a link from core, if core would leave the page for it. */
  clicked(hash, event) {
    if (!wantsNewWindow(event) && this.#openInPlace(hash.slice(1))) {
      event.preventDefault();
    }
  }

  /**
   * In a nested topic core would open a post's branch, even if the post is shown.
   * Gives `false` for a link that is left to core, and opens that on arrival.
   */
  #openInPlace(fragment) {
    const link = linkIn(fragment);

    if (this.#isNested && link && pickForLink(link)) {
      this.#open(fragment);
      return true;
    }

    this.#carriedFragment = fragment;
    return false;
  }

  #arrive(postNumber = addressOf(location).postNumber) {
    void this.#seek(
      this.#carriedFragment ?? location.hash.slice(1),
      postNumber
    );
    this.#carriedFragment = undefined;
  }

  /**
   * Opens a link, and asks the server about a post that this page will not show.
   * It may have been moved or deleted, or be too deep in a nested topic.
   */
  async #seek(fragment, arrivedAt) {
    // Saving a post is announced as an arrival too, with the pick's link still
    // in the address.
    const mayBeSave = Boolean(arrivedAt && this.picker.post);

    this.#open(fragment, arrivedAt, { mustBeThere: mayBeSave });

    const link = this.#pending && linkIn(fragment);
    const loaded = this.sources.topic?.postStream?.posts ?? [];

    if (
      !link ||
      (!this.#isNested && loaded.some(({ id }) => id === link.postId))
    ) {
      return;
    }

    const place = await locatePost(ajax, link.postId);

    // The reader may have gone on, or the post may have been rendered.
    if (place === "unknown" || this.#pending?.fragment !== fragment) {
      return;
    }

    if (place === "gone") {
      this.picker.syncAddress();
      this.#reportGone();
    } else if (!isThisPage(place, this.#isNested)) {
      // The link leaves the old address first, or Back would follow it again.
      this.picker.syncAddress();
      next(() => DiscourseURL.routeTo(`${place.pathname}#${fragment}`, {}));
    }
  }

  /**
   * Core keeps the fragment while it rewrites the address to follow scrolling, so
   * `/t/slug/1/40#p-101-…` can link to lines far from post 40. With `mustBeThere`,
   * lines outside the post that core arrived at do not pull the reader away.
   */
  #open(fragment, arrivedAt, { mustBeThere = false } = {}) {
    const link = linkIn(fragment);
    const article = link && findPost(link.postId);

    this.#pending = link && !article ? { fragment, arrivedAt } : undefined;

    if (!link || !article) {
      return;
    }

    const postNumber = postNumberOf(article);

    if (mustBeThere && postNumber !== arrivedAt) {
      return;
    }

    const pick = pickForLink(link);

    if (pick) {
      this.#show(pick, fragment);
      DiscourseURL.jumpToPost(postNumber, { anchor: fragment });
      return;
    }

    this.picker.forget();

    if (link.fingerprint !== undefined) {
      this.#reportGone();
    }
    if (!this.#isNested) {
      DiscourseURL.jumpToPost(postNumber, {});
    }
  }

  #show(pick, fragment) {
    // After an edit the pick's own link fits the new text, and cannot tell of it.
    const isOwnLink = this.picker.path?.endsWith(fragment);
    const changed = isOwnLink ? this.picker.hasChanged : pick.changed;

    this.picker.show({ ...pick, changed });
    revealPick(pick, fragment);
    this.picker.syncAddress();
  }

  #reportGone() {
    this.toasts.default({
      data: { message: i18n(themePrefix("references.gone")) },
    });
  }
}

function linkIn(fragment) {
  return settings.line_links ? parseFragment(fragment) : undefined;
}
