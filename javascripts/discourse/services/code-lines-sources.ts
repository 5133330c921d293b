import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";
import {
  isAt,
  isVisibleToAll,
  type Post,
  type PostAddress,
  requestPost,
} from "../lib/forum/posts.ts";
import type { ComposerService } from "../lib/forum/replying.ts";
import { whenNearViewport } from "../lib/layout/viewport.ts";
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

  constructor(owner: Owner) {
    super(owner);

    // What was fetched is good for one page.
    this.router.on("routeDidChange", () => {
      this.#requests.clear();
      this.#requestCounts.clear();
      this.#blocksByVersion.clear();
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
      this.#blocksByVersion.get(version) ?? parseBlocks(post, settings);

    this.#blocksByVersion.set(version, blocks);
    return blocks;
  }
}
