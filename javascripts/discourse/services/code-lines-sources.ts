import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";
import { preOf } from "../lib/blocks/elements.ts";
import { namedLanguage } from "../lib/forum/cooked.ts";
import {
  isAt,
  isVisibleToAll,
  type Post,
  type PostAddress,
  requestPost,
} from "../lib/forum/posts.ts";
import type { ComposerService } from "../lib/forum/replying.ts";
import { whenNearViewport } from "../lib/layout/viewport.ts";
import type { BlockPosition } from "../lib/references/positions.ts";
import {
  parseBlocks,
  type SourceBlock,
} from "../lib/references/source-blocks.ts";

const MAX_REQUESTS_PER_POST = 10;

/** Where a reference stands. A request waits until `element` nears the screen. */
export interface Referrer {
  element: Element;
  post?: Post;
}

/** Reads the posts that quotes, links and mentions refer to. */
export default class CodeLinesSources extends Service {
  @service declare composer: ComposerService;
  @service declare router: RouterService;

  /** Failures are kept too, so that no request is repeated. */
  #requests = new Map<string, Promise<Post | undefined>>();

  /** By the id of the post that asked. Places that are no post share a count. */
  #requestCounts = new Map<number | undefined, number>();

  #blocksByVersion = new Map<string, SourceBlock[]>();

  /** The blocks that other components have taken over, by `keyOf`. */
  #takenOver = new Set<string>();

  #takeoverListeners: (() => void)[] = [];

  constructor(owner: Owner) {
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
  async blocksOf(
    address: PostAddress,
    referrer: Referrer
  ): Promise<SourceBlock[] | undefined> {
    const post =
      this.#loadedPost(address, referrer) ??
      (await this.#fetchPost(address, referrer));

    // Another post may have the number now that a link's post had.
    return post && isAt(post, address) && isVisibleToAll(post)
      ? this.#parse(post)
      : undefined;
  }

  /** Solved's box does not say which post its answer replies to, or when. */
  async completePost(post: Post, element: Element): Promise<Post | undefined> {
    if (post.topic) {
      return post;
    }

    const address = { topicId: post.topic_id, postNumber: post.post_number };
    const fetched = await this.#fetchPost(address, { element, post });

    // The text is the box's own, which may be older or newer.
    return fetched && { ...fetched, cooked: post.cooked };
  }

  /** Another component has taken this block over, so it is no source any more. */
  leaveOut(block: BlockPosition, pre: Element): void {
    const key = keyOf(block, pre);

    if (!this.#takenOver.has(key)) {
      this.#takenOver.add(key);
      this.#blocksByVersion.clear();
      this.#takeoverListeners.splice(0).forEach((listener) => listener());
    }
  }

  /** Resolves when a block on this page is next left out. It may never be. */
  nextTakeover(): Promise<void> {
    return new Promise((resolve) => this.#takeoverListeners.push(resolve));
  }

  #loadedPost(address: PostAddress, { post }: Referrer): Post | undefined {
    if (post && isAt(post, address)) {
      return post;
    }

    const topic = (post ?? this.composer.model)?.topic;
    return topic?.postStream?.posts.find((each) => isAt(each, address));
  }

  async #fetchPost(
    address: PostAddress,
    referrer: Referrer
  ): Promise<Post | undefined> {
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

  #parse(post: Post): SourceBlock[] {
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
function keyOf({ post, position }: BlockPosition, pre: Element): string {
  return `${post.id} ${position} ${namedLanguage(pre)}`;
}
