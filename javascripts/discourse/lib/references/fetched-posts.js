import { whenNearViewport } from "../layout/approach";

/** Core blocks an address after 50 requests in ten seconds, or 200 in a minute. */
const MAX_REQUESTS = 10;
const PERIOD = 10_000;

/** The posts that are not loaded. Their requests are spaced out for the whole page. */
export class FetchedPosts {
  #requestPost;
  #waiting = [];
  #free = MAX_REQUESTS;

  /** Failures are kept too, so that no request is repeated. */
  #requests = new Map();

  constructor(requestPost) {
    this.#requestPost = requestPost;
  }

  at(address) {
    return this.#requests.get(keyOf(address))?.post;
  }

  /** Asks once `element` nears the screen. Never resolves if it leaves the page first. */
  async fetch(address, element, budget) {
    const request = this.#requests.get(keyOf(address));

    if (request) {
      return request.done;
    }

    await whenNearViewport(element);
    await new Promise((resolve) => {
      // All that came near in one frame is weighed together.
      if (this.#waiting.push({ address, element, budget, resolve }) === 1) {
        setTimeout(() => this.#advance());
      }
    });
  }

  /** Without an id, forgets all. */
  forget(postId) {
    for (const [key, { post }] of this.#requests) {
      if (postId === undefined || post?.id === postId) {
        this.#requests.delete(key);
      }
    }
  }

  /** What is nearest to sight goes first. */
  #advance() {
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

  #start(address) {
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

function keyOf({ topicId, postNumber }) {
  return `${topicId}/${postNumber}`;
}

function distanceFromSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}
