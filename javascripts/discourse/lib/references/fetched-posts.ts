import type { Budget } from "../budget.ts";
import type { Post, PostAddress } from "../forum/posts.ts";
import { whenNearViewport } from "../layout/approach.ts";

/** Core blocks an address after 50 requests in ten seconds, or 200 in a minute. */
const MAX_REQUESTS = 10;
const PERIOD = 10_000;

type RequestPost = (address: PostAddress) => Promise<Post | undefined>;

interface Wish {
  address: PostAddress;
  element: Element;
  budget: Budget;
  resolve(done?: Promise<void>): void;
}

/** The posts that are not loaded. Their requests are spaced out for the whole page. */
export class FetchedPosts {
  #requestPost: RequestPost;
  #waiting: Wish[] = [];
  #free = MAX_REQUESTS;

  /** Failures are kept too, so that no request is repeated. */
  #requests = new Map<string, { done: Promise<void>; post?: Post }>();

  constructor(requestPost: RequestPost) {
    this.#requestPost = requestPost;
  }

  at(address: PostAddress): Post | undefined {
    return this.#requests.get(keyOf(address))?.post;
  }

  /** Asks once `element` nears the screen. Never resolves if it leaves the page first. */
  async fetch(
    address: PostAddress,
    element: Element,
    budget: Budget
  ): Promise<void> {
    const request = this.#requests.get(keyOf(address));

    if (request) {
      return request.done;
    }

    await whenNearViewport(element);
    await new Promise<void>((resolve) => {
      // All that came near in one frame is weighed together.
      if (this.#waiting.push({ address, element, budget, resolve }) === 1) {
        setTimeout(() => this.#advance());
      }
    });
  }

  /** Without an id, forgets all. */
  forget(postId?: number): void {
    for (const [key, { post }] of this.#requests) {
      if (postId === undefined || post?.id === postId) {
        this.#requests.delete(key);
      }
    }
  }

  /** What is nearest to sight goes first. */
  #advance(): void {
    const wishes = this.#waiting
      .splice(0)
      .filter(({ element }) => element.isConnected)
      .sort(
        (a, b) => distanceFromSight(a.element) - distanceFromSight(b.element)
      );

    for (const wish of wishes) {
      const key = keyOf(wish.address);

      if (!this.#requests.has(key) && this.#free === 0) {
        this.#waiting.push(wish);
        continue;
      }

      if (!this.#requests.has(key) && wish.budget.trySpend(1, "requests")) {
        this.#start(wish.address);
      }
      wish.resolve(this.#requests.get(key)?.done);
    }
  }

  #start(address: PostAddress): void {
    const request = {
      done: this.#requestPost(address).then(
        (post) => void Object.assign(request, { post })
      ),
    };

    this.#requests.set(keyOf(address), request);
    this.#free--;

    setTimeout(() => {
      this.#free++;
      this.#advance();
    }, PERIOD);
  }
}

function keyOf({ topicId, postNumber }: PostAddress): string {
  return `${topicId}/${postNumber}`;
}

function distanceFromSight(element: Element): number {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}
