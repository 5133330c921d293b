import { _hasScheduledTimers, run } from "@ember/runloop";
import { server } from "discourse/lib/ajax";
import { ensureHighlightJs } from "discourse/lib/highlight-syntax";
import DiscourseURL from "discourse/lib/url";
import Draft from "discourse/models/draft";
import { cook } from "../markdown/cook.js";
import sampleDraft from "../samples/draft.md";
import { chat } from "./chat.js";
import { setHighlighterState } from "./core/highlighter.js";
import { highlighted } from "./core/highlighting.js";
import { morph } from "./core/morph.js";
import { roundTripsDone } from "./core/network.js";
import { lookup } from "./core/owner.js";
import { api, registered } from "./core/plugin-api.js";
import { releaseHold } from "./core/scroll-hold.js";
import { theme } from "./theme.js";
import { topics } from "./topics.js";

/** What `window.playground` offers to scripts. */
export const playground = {
  cook,

  /** The plugin API, for a script that plays another theme. */
  api,

  /** The service of that name, such as "composer". */
  lookup,

  /** Takes "held", "failing" or "ready". While held, `render` stays pending. */
  setHighlighterState,

  /** The forum's topics. To edit a post, set its `cooked`. */
  topics,

  /** What answers requests for posts. */
  server,

  /** The drafts that the server keeps. */
  drafts: Draft,

  /** A script that plays another theme can put its decorator first. */
  cookedDecorators: registered.cookedDecorators,

  richEditorExtensions: registered.richEditorExtensions,

  /** Resolves once all that has been asked for is drawn and highlighted. */
  async settled() {
    run(() => {});
    await roundTripsDone();
    run(() => {});
    await highlighted();
    run(() => {});
  },

  /**
   * Shows `cooked` as the topic's only post, with `settings` over the defaults,
   * or without the theme if `enabled` is false. Resolves to its `.cooked`.
   */
  async render(cooked, options) {
    const [element] = await playground.renderPosts([cooked], options);
    return element;
  },

  /** The same for several posts, as HTML or as fields. Their ids count from 101. */
  async renderPosts(cookedPosts, options) {
    const [topic] = topics;
    const router = lookup("router");

    releaseHold();
    dropSamples();
    theme.configure(options);
    topic.replacePosts(cookedPosts);

    if (router.topic !== topic) {
      DiscourseURL.routeTo(topic.url);
    }

    await playground.settled();
    return [...document.querySelectorAll(".topic-body > .cooked")];
  },

  /** Shows `cooked` as the only chat message. Resolves to its `.chat-cooked`. */
  async renderChat(cooked, options) {
    theme.configure(options);
    chat.messages = [{ username: "sample_ada", cooked }];

    await playground.settled();
    return document.querySelector(".chat-cooked");
  },

  /** Drops every post. It takes the options of `render`. */
  async clear(options) {
    await playground.renderPosts([], options);
  },

  /** Draws the posts anew, as core does when a reader scrolls back to them. */
  async redraw() {
    // Core keeps each post's model, so only its HTML is touched.
    for (const post of lookup("router").topic.posts) {
      const { cooked } = post;

      post.cooked = "";
      post.cooked = cooked;
    }
    await playground.settled();
  },

  /** Has Solved draw the post of that number again, inside the first post. */
  async acceptAnswer(postNumber) {
    lookup("router").topic.acceptAnswer(postNumber);
    await playground.settled();
  },

  /** Writes `cooked` over a post as an AI reply streams: in place, undecorated. */
  stream(postId, cooked) {
    morph(document.querySelector(`[data-post-id="${postId}"] .cooked`), cooked);
  },

  /** Tells core of a scroll to that post. Resolves once the address is final. */
  async scrolledTo(postNumber) {
    lookup("router").scrolledTo(postNumber);
    await timersDone();
  },

  /** Follows a link inside the forum. */
  async routeTo(path) {
    DiscourseURL.routeTo(path);
    await playground.settled();
  },

  /** Resolves to the highlight.js that the page uses. */
  hljs() {
    return ensureHighlightJs(lookup("session").highlightJsPath);
  },
};

/** Leaves a script's own code blocks as the only ones on the page. */
function dropSamples() {
  const { model } = lookup("composer");

  if (model?.reply === sampleDraft) {
    model.reply = "";
  }
  if (chat.messages.some((message) => message.isSample)) {
    chat.messages = [];
  }
}

async function timersDone() {
  while (_hasScheduledTimers()) {
    await new Promise(requestAnimationFrame);
  }
}
