import { tracked } from "@glimmer/tracking";

import { scheduleOnce } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";

import { preOf } from "../lib/blocks/elements";
import { Budget } from "../lib/budget";
import { namedLanguage } from "../lib/forum/cooked";
import { locatePost } from "../lib/forum/navigation";
import {
  changedPostIn,
  channelOf,
  earlierPosts,
  historyOf,
  isAt,
  isVisibleToAll,
  mayHideLoadedPost,
  requestPost,
  TOPIC_LOADED,
} from "../lib/forum/posts";
import { Derivations } from "../lib/references/derivations";
import { FetchedPosts } from "../lib/references/fetched-posts";

import { parseBlocks } from "../lib/references/source-blocks";

/** Reads the posts that quotes, links, mentions and comparisons refer to. */
export default class CodeLinesSources extends Service {
  @service appEvents;
  @service messageBus;
  @service router;

  /** The topic that was last opened. */
  @tracked topic;

  /**
   * A template calls this. It reads the tracked fields of each loaded post, so
   * Ember calls it again when one of them changes, on the screen or off it.
   */
  trackLoadedPosts = () => {
    for (const post of this.topic?.postStream?.posts ?? []) {
      this.#versionOf(post);

      // Should core drop the post, a copy from before must not stand in for it.
      this.#fetched.forget(post.id);
    }
    this.#refreshSoon();
  };

  #derivations = new Derivations();
  #fetched = new FetchedPosts((address) => requestPost(ajax, address));

  /** By the post's id. */
  #parsed = new Map();

  /** By the post's id, the blocks that other components have taken over. */
  #takenOver = new Map();

  /** The ids of loaded posts that the server no longer shows this reader. */
  #withheld = new Set();

  #takeoverListeners = [];

  /** Core updates the posts that it has loaded, and the others are fetched again. */
  #onMessage = async (message) => {
    const postId = changedPostIn(message);

    if (!postId) {
      return;
    }

    if (mayHideLoadedPost(message, this.topic)) {
      const place = await locatePost(ajax, postId);

      if (place === "gone") {
        this.#withheld.add(postId);
      } else if (place !== "unknown") {
        this.#withheld.delete(postId);
      }
    }

    this.#fetched.forget(postId);
    this.#refreshSoon();
  };

  constructor(owner) {
    super(owner);

    this.appEvents.on(TOPIC_LOADED, (topic) => this.#enter(topic));

    // What was fetched is good for one page.
    this.router.on("routeDidChange", () => {
      this.#fetched.forget();
      this.#parsed.clear();
    });
  }

  /** Runs `derive` now, and again whenever a post that it has read changes. */
  follow(element, derive) {
    this.#derivations.add(element, derive);
  }

  /** Gives nothing for a post that cannot be had, or that not all readers see. */
  async blocksOf(address, referrer) {
    const post = await this.#read(address, referrer);
    return post && this.#parse(post, budgetOf(referrer));
  }

  threadOf(referrer) {
    const { post, derivation } = referrer;
    const earlier = () => earlierPosts(post, this.#topicOf(referrer));

    return {
      budget: derivation.budget,
      blocksOf: (postNumber) =>
        this.blocksOf({ topicId: post.topic_id, postNumber }, referrer),

      earlier() {
        derivation.dependOn(() => {
          const { isWhole, posts } = earlier();
          return [isWhole, ...posts.map(({ cooked }) => cooked)];
        });
        return earlier();
      },
    };
  }

  /** Solved's box does not say which post its answer replies to, or when. */
  async completePost(post, element, derivation) {
    if (post.topic) {
      return post;
    }

    const address = { topicId: post.topic_id, postNumber: post.post_number };
    const whole = await this.#read(address, { element, derivation });

    // The text is the box's own, which may be older or newer.
    return whole && { ...post, ...historyOf(whole) };
  }

  /** Another component has taken this block over, so it is no source any more. */
  leaveOut(block, pre) {
    const { id } = block.post;
    const names = this.#takenOver.get(id) ?? new Set();

    if (!names.has(nameOf(block, pre))) {
      this.#takenOver.set(id, names.add(nameOf(block, pre)));
      this.#parsed.delete(id);
      this.#takeoverListeners.splice(0).forEach((listener) => listener());
      this.#refreshSoon();
    }
  }

  /** Resolves when a block is next left out. Release 1.2.0 offered this. */
  nextTakeover() {
    return new Promise((resolve) => this.#takeoverListeners.push(resolve));
  }

  #enter(topic) {
    if (topic.id !== this.topic?.id) {
      this.#withheld.clear();
    }
    if (this.topic) {
      this.messageBus.unsubscribe(channelOf(this.topic), this.#onMessage);
    }
    this.messageBus.subscribe(channelOf(topic), this.#onMessage);
    this.topic = topic;
  }

  #refreshSoon() {
    scheduleOnce("afterRender", this.#derivations, this.#derivations.refresh);
  }

  #isVisible(post) {
    return !!post && isVisibleToAll(post) && !this.#withheld.has(post.id);
  }

  #versionOf(post) {
    return this.#isVisible(post)
      ? [post.cooked, this.#takenOver.get(post.id)?.size]
      : [];
  }

  async #read(address, referrer) {
    const known = () => this.#knownPost(address, referrer);

    if (!known() && address.topicId && address.postNumber) {
      await this.#fetched.fetch(address, referrer.element, budgetOf(referrer));
    }

    const post = known();

    referrer.derivation?.dependOn(() => this.#versionOf(known()));
    return this.#isVisible(post) ? post : undefined;
  }

  /** Another post may have the number now that a link's post had. */
  #knownPost(address, referrer) {
    const loaded = this.#topicOf(referrer)?.postStream?.posts ?? [];
    const fetched = this.#fetched.at(address);

    return [referrer.post, ...loaded, fetched].find(
      (post) => post && isAt(post, address)
    );
  }

  /** Solved's box, and a draft, stand in the topic that is open. */
  #topicOf({ post }) {
    return post?.topic ?? this.topic;
  }

  #parse(post, budget) {
    const { id, cooked } = post;
    let parsed = this.#parsed.get(id);

    if (parsed?.cooked !== cooked) {
      const blocks = parseBlocks(post, settings, budget).filter(
        (block) =>
          !this.#takenOver.get(id)?.has(nameOf(block, preOf(block.code)))
      );

      parsed = { cooked, blocks };
      this.#parsed.set(id, parsed);
    }
    return parsed.blocks;
  }
}

function budgetOf({ derivation }) {
  return derivation?.budget ?? new Budget();
}

/** An edit may put another block in this position, but hardly in this language. */
function nameOf({ position }, pre) {
  return `${position} ${namedLanguage(pre)}`;
}
