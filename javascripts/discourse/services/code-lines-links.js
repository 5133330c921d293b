import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { wantsNewWindow } from "discourse/lib/intercept-click";
import DiscourseURL from "discourse/lib/url";
import { lifetimeOf, say } from "../core";
import { carriedFragment, followNavigation } from "../lib/forum/navigation";
import { addressOf, findPost, postNumberOf } from "../lib/forum/posts";
import { parseFragment } from "../lib/references/fragment";
import { pickOf, reveal } from "../lib/references/picks";

/** Takes a reader who opens a link to lines to those lines. */
export default class CodeLinesLinks extends Service {
  @service("code-lines-pick") pick;

  #isNested;
  #sayGone;

  /** Opens a link again, if its post was not rendered the first time. */
  #retry;

  // The router and the events end with the app, as this service does.
  constructor(owner) {
    super(owner);

    const lookup = (name) => owner.lookup(`service:${name}`);
    let carried;

    lookup("router").on("routeDidChange", (transition) => {
      carried = carriedFragment(transition);
      this.#retry = undefined;
      this.pick.forget();
    });

    this.#isNested = followNavigation(
      lookup("app-events"),
      // Core sets the address in the next run loop.
      (postNumber) =>
        next(() =>
          schedule("afterRender", () => {
            this.#open(
              carried ?? location.hash.slice(1),
              postNumber ?? addressOf(location)[1]
            );
            carried = undefined;
          })
        ),
      // The reader may be on the way to other lines, which the address then names.
      (post) =>
        next(
          () =>
            post.id === this.pick.post?.id &&
            this.pick.path.endsWith(location.hash) &&
            this.pick.syncAddress()
        )
    );

    this.#sayGone = () =>
      lookup("toasts").default({
        data: { message: say("references.gone") },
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
    const picked = post && post.id === this.pick.post?.id;

    this.#retry?.();
    this.pick.restore();

    if (picked && !this.pick.current) {
      this.#sayGone();
    }
  }

  /** A nested-replies topic may take a link to the post it shows as no move. */
  clicked(hash, event) {
    if (this.#isNested() && !wantsNewWindow(event)) {
      this.#open(hash.slice(1));
    }
  }

  /**
   * Core keeps the fragment while it rewrites the address to follow scrolling,
   * so an address can name one post and link to lines of another. The lines win
   * if they are there on arrival; later they would pull the reader away.
   */
  #open(fragment, arrivedAt, late) {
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

    if (pick || !this.#isNested()) {
      DiscourseURL.jumpToPost(postNumber, { anchor: pick && fragment });
    }
  }
}
