import { schedule } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";
import { type Address, type Post, POST_BY_NUMBER } from "../lib/forum/posts.ts";
import {
  type Block,
  readBlocks,
  settleBlocks,
} from "../lib/references/homes.ts";

const MAX_REQUESTS = 10;

/** A post's blocks, and how to draw again what was drawn from them. */
interface Source {
  cooked: string;
  blocks: Block[];
  drawn: Map<Element, () => void>;
}

/** Gets the blocks of the posts that references name. */
export default class CodeLinesSources extends Service {
  @service declare composer: { model?: Pick<Post, "topic"> };

  #sources = new WeakMap<Post, Source>();
  #requests = new Map<string, Promise<Post | undefined>>();

  /** By the id of the post that asked. Places that are no post share a count. */
  #spent = new Map<number | undefined, number>();

  /** What was fetched may be out of date by the next page. */
  reset(): void {
    this.#requests.clear();
    this.#spent.clear();
  }

  /** The post's blocks, parsed where nothing loads or runs. */
  read(post: Post): Source {
    const { cooked } = post;
    const known = this.#sources.get(post);

    if (known?.cooked === cooked) {
      return known;
    }

    const { body } = new DOMParser().parseFromString(cooked, "text/html");
    settleBlocks(body, post, settings);

    const blocks = readBlocks(body, post.id, settings);
    const source = { cooked, blocks, drawn: new Map() };

    this.#sources.set(post, source);
    known?.drawn.forEach((draw, element) => element.isConnected && draw());
    return source;
  }

  /** Call when a post is rendered, which is how an edit shows. */
  refresh(post: Post): void {
    if (this.#sources.has(post)) {
      schedule("afterRender", () => this.read(post));
    }
  }

  /**
   * Calls `draw` with the blocks of the post that `element` refers to, and
   * again when that is edited. If the post cannot be had, it is never called.
   */
  async follow(
    element: Element,
    asker: Post | undefined,
    address: Address,
    draw: (blocks: Block[]) => unknown
  ): Promise<void> {
    const post = await this.#load(element, asker, address);

    const run = (): void => {
      const { blocks, drawn } = this.read(post!);

      drawn.forEach((_, other) => other.isConnected || drawn.delete(other));
      drawn.set(element, run);
      draw(blocks);
    };

    // Staff are sent hidden and deleted posts.
    if (
      post?.cooked &&
      !post.hidden &&
      !post.deleted_at &&
      post.id === (address.id ?? post.id)
    ) {
      run();
    }
  }

  async #load(
    element: Element,
    asker: Post | undefined,
    address: Address
  ): Promise<Post | undefined> {
    const path = `${POST_BY_NUMBER}/${address.topic}/${address.number}.json`;
    const topic = asker?.topic ?? this.composer.model?.topic;

    const known = (): Post | Promise<Post | undefined> | undefined =>
      topic?.postStream?.posts.find(
        (post) =>
          post.id === address.id ||
          (!address.id &&
            post.topic_id === address.topic &&
            post.post_number === address.number)
      ) ?? this.#requests.get(path);

    if (!known() && address.topic && address.number) {
      await nearScreen(element);
      const spent = this.#spent.get(asker?.id) ?? 0;

      if (!known() && spent < MAX_REQUESTS) {
        this.#spent.set(asker?.id, spent + 1);
        this.#requests.set(
          path,
          ajax(path).then(
            (post) => ({
              ...post,
              url: `/t/${post.topic_slug}/${address.topic}/${address.number}`,
            }),
            () => undefined
          )
        );
      }
    }
    return known();
  }
}

function nearScreen(element: Element): Promise<void> {
  return new Promise((resolve) =>
    new IntersectionObserver(
      (entries, observer) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          observer.disconnect();
          resolve();
        }
      },
      { rootMargin: "100%" }
    ).observe(element)
  );
}
