import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";
import { preOf } from "../lib/blocks/elements";
import { namedLanguage } from "../lib/forum/cooked";
import { isAt, isVisibleToAll, requestPost } from "../lib/forum/posts";

import { whenNearViewport } from "../lib/layout/viewport";

import { parseBlocks } from "../lib/references/source-blocks";

const MAX_REQUESTS_PER_POST = 10;

/** Reads the posts that quotes, links and mentions refer to. */
export default class CodeLinesSources extends Service {
  @service composer;
  @service router;

  /** Failures are kept too, so that no request is repeated. */
  #requests = new Map();

  /** By the id of the post that asked. Places that are no post share a count. */
  #requestCounts = new Map();

  #blocksByVersion = new Map();

  /** The blocks that other components have taken over, by `keyOf`. */
  #takenOver = new Set();

  #takeoverListeners = [];

  constructor(owner) {
    super(owner);

    // What was fetched is good for one page.
    this.router.on("routeDidChange", () => {
      this.#requests.clear();
      this.#requestCounts.clear();
      this.#blocksByVersion.clear();
      this.#takeoverListeners = [];
    });
  }

  /** Gives nothing for a post that cannot be had, or that not all readers see. */
  async blocksOf(address, referrer) {
    const post =
      this.#loadedPost(address, referrer) ??
      (await this.#fetchPost(address, referrer));

    // Another post may have the number now that a link's post had.
    return post && isAt(post, address) && isVisibleToAll(post)
      ? this.#parse(post)
      : undefined;
  }

  /** Solved's box does not say which post its answer replies to, or when. */
  async completePost(post, element) {
    if (post.topic) {
      return post;
    }

    const address = { topicId: post.topic_id, postNumber: post.post_number };
    const fetched = await this.#fetchPost(address, { element, post });

    // The text is the box's own, which may be older or newer.
    return fetched && { ...fetched, cooked: post.cooked };
  }

  /** Another component has taken this block over, so it is no source any more. */
  leaveOut(block, pre) {
    const key = keyOf(block, pre);

    if (!this.#takenOver.has(key)) {
      this.#takenOver.add(key);
      this.#blocksByVersion.clear();
      this.#takeoverListeners.splice(0).forEach((listener) => listener());
    }
  }

  /** Resolves when a block on this page is next left out. It may never be. */
  nextTakeover() {
    return new Promise((resolve) => this.#takeoverListeners.push(resolve));
  }

  #loadedPost(address, { post }) {
    if (post && isAt(post, address)) {
      return post;
    }

    const topic = (post ?? this.composer.model)?.topic;
    return topic?.postStream?.posts.find((each) => isAt(each, address));
  }

  async #fetchPost(address, referrer) {
    const { topicId, postNumber } = address;
    const key = `${topicId}/${postNumber}`;

    if (!topicId || !postNumber) {
      return undefined;
    }

    if (!this.#requests.has(key)) {
      await whenNearViewport(referrer.element);
    }

    const count = this.#requestCounts.get(referrer.post?.id) ?? 0;

    if (!this.#requests.has(key) && count < MAX_REQUESTS_PER_POST) {
      this.#requestCounts.set(referrer.post?.id, count + 1);
      this.#requests.set(key, requestPost(ajax, address));
    }

    return this.#requests.get(key);
  }

  #parse(post) {
    const version = `${post.id} ${post.cooked}`;
    const blocks =
      this.#blocksByVersion.get(version) ??
      parseBlocks(post, settings).filter(
        (block) => !this.#takenOver.has(keyOf(block, preOf(block.code)))
      );

    this.#blocksByVersion.set(version, blocks);
    return blocks;
  }
}

/** An edit may put another block in this position, but hardly in this language. */
function keyOf({ post, position }, pre) {
  return `${post.id} ${position} ${namedLanguage(pre)}`;
}
