import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import type Transition from "@ember/routing/transition";
import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";
import type AppEvents from "discourse/services/app-events";
import { i18n } from "discourse-i18n";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import {
  carriedFragment,
  CURRENT_POST_CHANGE,
  NESTED_ARRIVAL,
  POST_ARRIVAL,
  TOPIC_ARRIVAL,
} from "../lib/forum/navigation.ts";
import {
  addressOf,
  findPost,
  type Post,
  postNumberOf,
  type Topic,
} from "../lib/forum/posts.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import { pickOf } from "../lib/references/picks.ts";
import { reveal } from "../lib/references/reveal.ts";
import type CodeLinesPick from "./code-lines-pick.ts";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service declare appEvents: AppEvents;
  @service("code-lines-pick") declare pick: CodeLinesPick;
  @service declare router: RouterService;
  @service declare toasts: { default(options: object): unknown };

  #carried: string | undefined;
  #nested: boolean | undefined;

  /** Opens a link again, if its post was not rendered the first time. */
  #retry: (() => void) | undefined;

  #onRouteChange = (transition: Transition): void => {
    this.#carried = carriedFragment(transition);
    this.#retry = undefined;
    this.pick.forget();
  };

  /** Core announces each post it goes to, and sets the address in the next run loop. */
  #onArrival = (postNumber?: number): void => {
    next(() =>
      schedule("afterRender", () => {
        this.#open(
          this.#carried ?? location.hash.slice(1),
          postNumber ?? addressOf(location.pathname).number
        );
        this.#carried = undefined;
      })
    );
  };

  #listeners = Object.entries({
    [POST_ARRIVAL]: this.#onArrival,
    [NESTED_ARRIVAL]: this.#onArrival,

    [TOPIC_ARRIVAL]: (topic: Topic): void => {
      this.#nested = topic.is_nested_view;

      if (this.#nested) {
        this.#onArrival();
      }
    },

    [CURRENT_POST_CHANGE]: ({ post }: { post: Post }): void => {
      if (post.id === this.pick.post?.id) {
        this.pick.syncAddress();
      }
    },
  });

  constructor(owner: Owner) {
    super(owner);

    this.router.on("routeDidChange", this.#onRouteChange);
    this.#listeners.forEach((entry) => this.appEvents.on(...entry));

    addEventListener("hashchange", () => this.#open(location.hash.slice(1)), {
      signal: lifetimeOf(this),
    });
  }

  willDestroy(): void {
    super.willDestroy();

    this.router.off("routeDidChange", this.#onRouteChange);
    this.#listeners.forEach((entry) => this.appEvents.off(...entry));
  }

  /** Core renders a distant post only once the page has scrolled near it. */
  postRendered(): void {
    this.#retry?.();
    this.pick.restore();
  }

  /** Call when a post is being rendered: an edit may have taken the pick's lines. */
  checkPick(post: Post): void {
    if (post.id === this.pick.post?.id) {
      schedule("afterRender", () => {
        this.pick.restore();

        if (!this.pick.current) {
          this.#sayGone();
        }
      });
    }
  }

  /** A nested-replies topic may take a link to the post it shows as no move. */
  clicked(fragment: string, event: Event): void {
    if (this.#nested && !wantsNewWindow(event)) {
      this.#open(fragment);
    }
  }

  #sayGone(): void {
    this.toasts.default({
      data: { message: i18n(themePrefix("references.gone")) },
    });
  }

  /**
   * Core keeps the fragment while it rewrites the address to follow scrolling,
   * so an address can name one post and link to lines of another. The lines win
   * if they are there on arrival; later they would pull the reader away.
   */
  #open(fragment: string, arrivedAt?: number, late?: boolean): void {
    const link = settings.line_links && parseFragment(fragment);
    const article = link && findPost(link.postId);

    this.#retry =
      link && !article
        ? () => this.#open(fragment, arrivedAt, true)
        : undefined;

    if (!article) {
      return;
    }

    const postNumber = postNumberOf(article);
    // Core also announces a post that was saved, whatever the address says.
    const unasked = late || (arrivedAt && this.pick.current);
    if (unasked && postNumber !== arrivedAt) {
      return;
    }

    const pick = pickOf(link);

    if (pick) {
      // The address has had the fingerprint of the new text since the edit.
      if (this.pick.path?.endsWith(fragment)) {
        pick.changed = this.pick.current?.changed;
      }

      this.pick.show(pick);
      reveal(pick, fragment);
      this.pick.syncAddress();
    } else {
      this.pick.forget();

      if (link.fingerprint !== undefined) {
        this.#sayGone();
      }
    }

    if (pick || !this.#nested) {
      DiscourseURL.jumpToPost(postNumber, { anchor: pick && fragment });
    }
  }
}
