import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import type ToastsService from "discourse/float-kit/services/toasts";
import { ajax } from "discourse/lib/ajax";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";
import type AppEvents from "discourse/services/app-events";
import { i18n } from "discourse-i18n";
import {
  carriedFragment,
  isThisPage,
  locatePost,
  onArrival,
} from "../lib/forum/navigation.ts";
import {
  addressOf,
  findPost,
  type Post,
  postNumberOf,
} from "../lib/forum/posts.ts";
import { lifetimeOf } from "../lib/lifetime.ts";
import type { LinePick } from "../lib/picking/pick.ts";
import { type LineLink, parseFragment } from "../lib/references/fragment.ts";
import { pickForLink, revealPick } from "../lib/references/picks.ts";
import type CodeLinesPick from "./code-lines-pick.ts";
import type CodeLinesSources from "./code-lines-sources.ts";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service("code-lines-pick") declare picker: CodeLinesPick;
  @service("code-lines-sources") declare sources: CodeLinesSources;
  @service declare appEvents: AppEvents;
  @service declare router: RouterService;
  @service declare toasts: ToastsService;

  /** Of the link being followed. Core may drop it from the address on the way. */
  #carriedFragment: string | undefined;

  /** A link whose post is not rendered yet, and the post that core went to. */
  #pending: { fragment: string; arrivedAt?: number } | undefined;

  constructor(owner: Owner) {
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

  get #isNested(): boolean {
    return Boolean(this.sources.topic?.is_nested_view);
  }

  /**
   * Core renders a distant post only once the page has scrolled near it, and an
   * edited one anew, perhaps without the picked lines.
   */
  postRendered(post?: Post): void {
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
  follow(path: string): void {
    if (!this.#openInPlace(path.split("#")[1])) {
      DiscourseURL.routeTo(path, {});
    }
  }

  /** Takes a click on a link from core, if core would leave the page for it. */
  clicked(hash: string, event: Event): void {
    if (!wantsNewWindow(event) && this.#openInPlace(hash.slice(1))) {
      event.preventDefault();
    }
  }

  /**
   * In a nested topic core would open a post's branch, even if the post is shown.
   * Gives `false` for a link that is left to core, and opens that on arrival.
   */
  #openInPlace(fragment: string): boolean {
    const link = linkIn(fragment);

    if (this.#isNested && link && pickForLink(link)) {
      this.#open(fragment);
      return true;
    }

    this.#carriedFragment = fragment;
    return false;
  }

  #arrive(postNumber = addressOf(location).postNumber): void {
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
  async #seek(fragment: string, arrivedAt?: number): Promise<void> {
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
  #open(
    fragment: string,
    arrivedAt?: number,
    { mustBeThere = false } = {}
  ): void {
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

  #show(pick: LinePick, fragment: string): void {
    // After an edit the pick's own link fits the new text, and cannot tell of it.
    const isOwnLink = this.picker.path?.endsWith(fragment);
    const changed = isOwnLink ? this.picker.hasChanged : pick.changed;

    this.picker.show({ ...pick, changed });
    revealPick(pick, fragment);
    this.picker.syncAddress();
  }

  #reportGone(): void {
    this.toasts.default({
      data: { message: i18n(themePrefix("references.gone")) },
    });
  }
}

function linkIn(fragment: string): LineLink | undefined {
  return settings.line_links ? parseFragment(fragment) : undefined;
}
