import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";

import { ajax } from "discourse/lib/ajax";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";

import { i18n } from "discourse-i18n";
import {
  cancelAddressRewrite,
  carriedFragment,
  followNavigation,
  locatePost,
} from "../lib/forum/navigation";
import { addressOf, findPost, postNumberOf } from "../lib/forum/posts";
import { lifetimeOf } from "../lib/lifetime";

import { parseFragment } from "../lib/references/fragment";
import { pickForLink, revealPick } from "../lib/references/picks";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service("code-lines-pick") picker;
  @service appEvents;
  @service router;
  @service toasts;

  #owner;
  #topic;

  /** Of the link being followed. Core may drop it from the address on the way. */
  #carriedFragment;

  /** A link that is waiting for its post to be rendered. */
  #pending;

  // The router and the events end with the app, as this service does.
  constructor(owner) {
    super(owner);
    this.#owner = owner;

    this.router.on("routeDidChange", (transition) => {
      this.#carriedFragment = carriedFragment(transition);
      this.#pending = undefined;
      this.picker.forget();
    });

    // Core sets the address in the run loop after it announces a post.
    followNavigation(this.appEvents, {
      topicLoaded: (topic) => {
        this.#topic = topic;
      },
      arrived: (postNumber) =>
        next(() => schedule("afterRender", () => this.#onArrival(postNumber))),
      scrolled: (newPost) => {
        if (this.picker.post) {
          next(() => this.#keepLinkInAddress(newPost));
        }
      },
    });

    addEventListener("hashchange", () => this.#open(location.hash.slice(1)), {
      signal: lifetimeOf(this),
    });
  }

  /**
   * Core renders a distant post only once the page has scrolled near it, and an
   * edited one anew, perhaps without the picked lines.
   */
  postRendered(post) {
    const hadPick = post !== undefined && post.id === this.picker.post?.id;

    if (this.#pending) {
      const { fragment, arrivedAt } = this.#pending;
      this.#open(fragment, { arrivedAt, isLate: true });
    }

    this.picker.restore();

    if (hadPick && !this.picker.post) {
      this.#reportGone();
    }
  }

  /** Goes to the lines that a path leads to. */
  follow(path) {
    const [, fragment] = path.split("#");

    if (this.#opensInPlace(fragment)) {
      this.#open(fragment);
    } else {
      this.#carriedFragment = fragment;
      DiscourseURL.routeTo(path, {});
    }
  }

  /** Takes a click on a link from core, if core would leave the page for it. */
  clicked(hash, event) {
    const fragment = hash.slice(1);

    if (wantsNewWindow(event)) {
      return;
    }

    if (this.#opensInPlace(fragment)) {
      event.preventDefault();
      this.#open(fragment);
    } else {
      this.#carriedFragment = fragment;
    }
  }

  /** In a nested topic core opens a post's branch, even if the post is shown. */
  #opensInPlace(fragment) {
    const link = linkIn(fragment);
    return Boolean(this.#topic?.is_nested_view && link && pickForLink(link));
  }

  #onArrival(postNumber) {
    this.#open(this.#carriedFragment ?? location.hash.slice(1), {
      arrivedAt: postNumber ?? addressOf(location).postNumber,
    });
    this.#carriedFragment = undefined;
    void this.#lookElsewhere();
  }

  /** The post that a link is waiting for may have been moved, or deleted. */
  async #lookElsewhere() {
    const fragment = this.#pending?.fragment;
    const postId = linkIn(fragment ?? "")?.postId;
    const loaded = this.#topic?.postStream?.posts ?? [];

    if (postId === undefined || loaded.some(({ id }) => id === postId)) {
      return;
    }

    const whereabouts = await locatePost(ajax, postId);

    // The reader may have gone on, or the post may have been rendered.
    if (whereabouts === "unknown" || this.#pending?.fragment !== fragment) {
      return;
    }

    if (whereabouts === "gone") {
      this.picker.syncAddress();
      this.#reportGone();
    } else if (whereabouts.topicId !== addressOf(location).topicId) {
      // The link leaves the old address first, or Back would follow it again.
      this.picker.syncAddress();
      next(() => DiscourseURL.routeTo(`${whereabouts.path}#${fragment}`, {}));
    }
  }

  /** Core's address names the post at its eye line, which may not be the pick's. */
  #keepLinkInAddress(newPost) {
    const { post } = this.picker;

    if (!post || !(post.id === newPost?.id || this.picker.isInSight)) {
      return;
    }

    // The reader may be on the way to other lines, which the address then names.
    const { path } = this.picker;
    const { pathname, hash } = location;

    if (path === pathname + hash) {
      cancelAddressRewrite(this.#owner);
    } else if (path?.endsWith(hash)) {
      this.picker.syncAddress();
    }
  }

  #open(fragment, { arrivedAt, isLate } = {}) {
    const link = linkIn(fragment);
    const article = link && findPost(link.postId);

    this.#pending = link && !article ? { fragment, arrivedAt } : undefined;

    if (!link || !article) {
      return;
    }

    // Core keeps the fragment while it rewrites the address to follow scrolling,
    // so an address can name one post and link to lines of another. The lines win
    // if they are there on arrival; later they would pull the reader away. Core
    // also announces a post that was saved, whatever the address says.
    const postNumber = postNumberOf(article);
    const mayBeSave =
      arrivedAt !== undefined && (this.picker.current ?? this.picker.post);

    if ((isLate || mayBeSave) && postNumber !== arrivedAt) {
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
    if (!this.#topic?.is_nested_view) {
      DiscourseURL.jumpToPost(postNumber, {});
    }
  }

  #show(pick, fragment) {
    // The address has had the fingerprint of the new text since the edit.
    const isShown = this.picker.path?.endsWith(fragment);
    const changed = isShown ? this.picker.hasChanged : pick.changed;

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
