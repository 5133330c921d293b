import { tracked } from "@glimmer/tracking";
import Evented from "@ember/object/evented";
import { cancel, later, next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { switches } from "../../app/switches.js";
import { locate } from "../../app/topics.js";
import DiscourseURL from "../lib/url.js";

const REWRITE_DELAY_MS = 500;

/** Announces each arrival with core's events, in core's order. */
export default class Router extends Service.extend(Evented) {
  @service appEvents;

  @tracked topic;

  /** The topic route's timer for rewriting the address. */
  scheduledReplace;

  #currentPost;

  get shownPosts() {
    return this.topic.shownPosts;
  }

  /** In a nested-replies topic, each post's address is a page of its own. */
  isShowing(pathname) {
    const { topic, postNumber } = locate(pathname);

    return (
      topic === this.topic &&
      (!topic.is_nested_view || postNumber === topic.branch)
    );
  }

  /** Shows the topic that the address names. */
  enterTopic(transition = {}) {
    const { topic, postNumber } = locate(location.pathname);

    cancel(this.scheduledReplace);
    this.topic = topic;
    topic.branch = postNumber;
    topic.expanded = [];
    this.appEvents.trigger("page:topic-loaded", topic);

    if (topic.is_nested_view) {
      scrollToNested(postNumber);
    } else {
      schedule("afterRender", () =>
        this.appEvents.trigger("post:highlight", postNumber)
      );
      DiscourseURL.jumpToPost(postNumber, {
        anchor: location.hash.slice(1) || transition._discourse_anchor,
      });
    }
    this.trigger("routeDidChange", transition);
  }

  /** A nested-replies topic has a route for each post, and ignores fragments. */
  repeatNestedTarget() {
    this.appEvents.trigger("nested:scroll-to-target");
    scrollToNested(locate(location.pathname).postNumber);
  }

  /** Announces a scroll that leaves the post of that number at the eye line. */
  scrolledTo(postNumber) {
    const post = this.topic.posts[postNumber - 1];

    if (post !== this.#currentPost) {
      this.#changePost(post);
    }
    this.appEvents.trigger("topic:current-post-scrolled", {});
  }

  moveWithinTopic(pathname, anchor) {
    const { postNumber } = locate(pathname);

    this.appEvents.trigger("post:highlight", postNumber);
    DiscourseURL.jumpToPost(postNumber, { anchor });
  }

  /** The address follows a moment later, and in 3.5 loses its fragment. */
  #changePost(post) {
    this.#currentPost = post;

    cancel(this.scheduledReplace);
    this.scheduledReplace = later(() => {
      const hash = switches.oldCore ? "" : location.hash;
      DiscourseURL.replaceState(post.url + location.search + hash);
    }, REWRITE_DELAY_MS);

    this.appEvents.trigger("topic:current-post-changed", { post });
  }
}

/** The whole thread opens at its top, and a branch at its post. */
function scrollToNested(postNumber) {
  if (postNumber === 1) {
    schedule("afterRender", () => window.scrollTo(0, 0));
  } else {
    next(() =>
      document
        .querySelector(`article[data-post-number="${postNumber}"]`)
        ?.scrollIntoView({ behavior: "smooth" })
    );
  }
}
