import { tracked } from "@glimmer/tracking";
import type Owner from "@ember/owner";
import type RouterService from "@ember/routing/router-service";
import { scheduleOnce } from "@ember/runloop";
import Service, { service } from "@ember/service";
import { ajax } from "discourse/lib/ajax";
import type AppEvents from "discourse/services/app-events";
import { preOf } from "../lib/blocks/elements.ts";
import { Budget } from "../lib/budget.ts";
import { namedLanguage } from "../lib/forum/cooked.ts";
import { locatePost } from "../lib/forum/navigation.ts";
import {
  changedPostIn,
  channelOf,
  earlierPosts,
  historyOf,
  isAt,
  isVisibleToAll,
  mayHideLoadedPost,
  type MessageBus,
  type Post,
  type PostAddress,
  requestPost,
  type Topic,
  TOPIC_LOADED,
  type TopicMessage,
} from "../lib/forum/posts.ts";
import { type Derivation, Derivations } from "../lib/references/derivations.ts";
import { FetchedPosts } from "../lib/references/fetched-posts.ts";
import type { BlockPosition } from "../lib/references/positions.ts";
import {
  parseBlocks,
  type SourceBlock,
} from "../lib/references/source-blocks.ts";
import type { Thread } from "../lib/references/thread.ts";

/** Where a reference stands. A request waits until `element` nears the screen. */
export interface Referrer {
  element: Element;
  post?: Post;
  /** Pays for the reading, and is undone if what was read changes. */
  derivation?: Derivation;
}

/** Reads the posts that quotes, links, mentions and comparisons refer to. */
export default class CodeLinesSources extends Service {
  @service declare appEvents: AppEvents;
  @service declare messageBus: MessageBus;
  @service declare router: RouterService;

  /** The topic that was last opened. */
  @tracked topic: Topic | undefined;

  /**
   * A template calls this. It reads the tracked fields of each loaded post, so
   * Ember calls it again when one of them changes, on the screen or off it.
   */
  trackLoadedPosts = (): void => {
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
  #parsed = new Map<number, { cooked: string; blocks: SourceBlock[] }>();

  /** By the post's id, the blocks that other components have taken over. */
  #takenOver = new Map<number, Set<string>>();

  /** The ids of loaded posts that the server no longer shows this reader. */
  #withheld = new Set<number>();

  #takeoverListeners: (() => void)[] = [];

  /** Core updates the posts that it has loaded, and the others are fetched again. */
  #onMessage = async (message: TopicMessage): Promise<void> => {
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

  constructor(owner: Owner) {
    super(owner);

    this.appEvents.on(TOPIC_LOADED, (topic: Topic) => this.#enter(topic));

    // What was fetched is good for one page.
    this.router.on("routeDidChange", () => {
      this.#fetched.forget();
      this.#parsed.clear();
    });
  }

  /** Runs `derive` now, and again whenever a post that it has read changes. */
  follow(
    element: Element,
    derive: (derivation: Derivation) => Promise<void>
  ): void {
    this.#derivations.add(element, derive);
  }

  /** Gives nothing for a post that cannot be had, or that not all readers see. */
  async blocksOf(
    address: PostAddress,
    referrer: Referrer
  ): Promise<SourceBlock[] | undefined> {
    const post = await this.#read(address, referrer);
    return post && this.#parse(post, budgetOf(referrer));
  }

  threadOf(referrer: Required<Referrer>): Thread {
    const { post, derivation } = referrer;
    const earlier: Thread["earlier"] = () =>
      earlierPosts(post, this.#topicOf(referrer));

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
  async completePost(
    post: Post,
    element: Element,
    derivation?: Derivation
  ): Promise<Post | undefined> {
    if (post.topic) {
      return post;
    }

    const address = { topicId: post.topic_id, postNumber: post.post_number };
    const whole = await this.#read(address, { element, derivation });

    // The text is the box's own, which may be older or newer.
    return whole && { ...post, ...historyOf(whole) };
  }

  /** Another component has taken this block over, so it is no source any more. */
  leaveOut(block: BlockPosition, pre: Element): void {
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
  nextTakeover(): Promise<void> {
    return new Promise((resolve) => this.#takeoverListeners.push(resolve));
  }

  #enter(topic: Topic): void {
    if (topic.id !== this.topic?.id) {
      this.#withheld.clear();
    }
    if (this.topic) {
      this.messageBus.unsubscribe(channelOf(this.topic), this.#onMessage);
    }
    this.messageBus.subscribe(channelOf(topic), this.#onMessage);
    this.topic = topic;
  }

  #refreshSoon(): void {
    scheduleOnce("afterRender", this.#derivations, this.#derivations.refresh);
  }

  #isVisible(post: Post | undefined): post is Post {
    return !!post && isVisibleToAll(post) && !this.#withheld.has(post.id);
  }

  #versionOf(post: Post | undefined): unknown[] {
    return this.#isVisible(post)
      ? [post.cooked, this.#takenOver.get(post.id)?.size]
      : [];
  }

  async #read(
    address: PostAddress,
    referrer: Referrer
  ): Promise<Post | undefined> {
    const known = (): Post | undefined => this.#knownPost(address, referrer);

    if (!known() && address.topicId && address.postNumber) {
      await this.#fetched.fetch(address, referrer.element, budgetOf(referrer));
    }

    const post = known();

    referrer.derivation?.dependOn(() => this.#versionOf(known()));
    return this.#isVisible(post) ? post : undefined;
  }

  /** Another post may have the number now that a link's post had. */
  #knownPost(address: PostAddress, referrer: Referrer): Post | undefined {
    const loaded = this.#topicOf(referrer)?.postStream?.posts ?? [];
    const fetched = this.#fetched.at(address);

    return [referrer.post, ...loaded, fetched].find(
      (post) => post && isAt(post, address)
    );
  }

  /** Solved's box, and a draft, stand in the topic that is open. */
  #topicOf({ post }: Referrer): Topic | undefined {
    return post?.topic ?? this.topic;
  }

  #parse(post: Post, budget: Budget): SourceBlock[] {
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

function budgetOf({ derivation }: Referrer): Budget {
  return derivation?.budget ?? new Budget();
}

/** An edit may put another block in this position, but hardly in this language. */
function nameOf({ position }: BlockPosition, pre: Element): string {
  return `${position} ${namedLanguage(pre)}`;
}
