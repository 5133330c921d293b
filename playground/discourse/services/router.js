import { tracked } from "@glimmer/tracking";
import Evented from "@ember/object/evented";
import { next, schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { locate } from "../../app/topics.js";
import DiscourseURL from "../lib/url.js";

/** Announces each arrival with core's events, in core's order. */
export default class Router extends Service.extend(Evented) {
  @service appEvents;

  @tracked topic;

  isInTopic(pathname) {
    return locate(pathname).topic === this.topic;
  }

  /** Shows the topic that the address names. */
  enterTopic(transition = {}) {
    const { topic, postNumber } = locate(location.pathname);
    this.topic = topic;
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

  moveWithinTopic(pathname, anchor) {
    const { postNumber } = locate(pathname);

    this.appEvents.trigger("post:highlight", postNumber);
    DiscourseURL.jumpToPost(postNumber, { anchor });
  }
}

function scrollToNested(postNumber) {
  next(() =>
    document
      .querySelector(`article[data-post-number="${postNumber}"]`)
      ?.scrollIntoView({ behavior: "smooth" })
  );
}
