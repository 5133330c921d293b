import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import type Transition from "@ember/routing/transition";
import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import DiscourseURL from "discourse/lib/url";
import type AppEvents from "discourse/services/app-events";
import { lifetimeOf } from "../lib/forum/lifetime.ts";
import {
  carriedFragment,
  CURRENT_POST_CHANGE,
  POST_ARRIVAL,
} from "../lib/forum/navigation.ts";
import { findPost, type Post, postNumberOf } from "../lib/forum/posts.ts";
import { pickNumbers } from "../lib/picking/pick.ts";
import { parseFragment } from "../lib/references/fragment.ts";
import { findBlock } from "../lib/references/homes.ts";
import { reveal } from "../lib/references/reveal.ts";
import type CodeLinesPick from "./code-lines-pick.ts";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service declare appEvents: AppEvents;
  @service("code-lines-pick") declare pick: CodeLinesPick;
  @service declare router: RouterService;

  #carried: string | undefined;

  /** Opens a link again, if its post was not rendered the first time. */
  #retry: (() => void) | undefined;

  #onRouteChange = (transition: Transition): void => {
    this.#carried = carriedFragment(transition);
    this.#retry = undefined;
    this.pick.forget();
  };

  /** Core announces each post it goes to, and sets the address in the next run loop. */
  #onArrival = (postNumber: number): void => {
    next(() =>
      schedule("afterRender", () => {
        this.#open(this.#carried ?? location.hash.slice(1), postNumber);
        this.#carried = undefined;
      })
    );
  };

  #onCurrentPost = ({ post }: { post: Post }): void => {
    if (post.id === this.pick.post?.id) {
      this.pick.syncAddress();
    }
  };

  constructor(owner: Owner) {
    super(owner);

    this.router.on("routeDidChange", this.#onRouteChange);
    this.appEvents.on(POST_ARRIVAL, this.#onArrival);
    this.appEvents.on(CURRENT_POST_CHANGE, this.#onCurrentPost);

    addEventListener("hashchange", () => this.#open(location.hash.slice(1)), {
      signal: lifetimeOf(this),
    });
  }

  willDestroy(): void {
    super.willDestroy();

    this.router.off("routeDidChange", this.#onRouteChange);
    this.appEvents.off(POST_ARRIVAL, this.#onArrival);
    this.appEvents.off(CURRENT_POST_CHANGE, this.#onCurrentPost);
  }

  /** Core renders a distant post only once the page has scrolled near it. */
  postRendered(): void {
    this.#retry?.();
    this.pick.restore();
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

    const code = findBlock(link.postId, link.block);
    const pick = code && pickNumbers(code, link);

    if (pick) {
      this.pick.show(pick);
      reveal(pick, fragment);
      this.pick.syncAddress();
    } else {
      this.pick.forget();
    }

    DiscourseURL.jumpToPost(postNumber, { anchor: pick && fragment });
  }
}
