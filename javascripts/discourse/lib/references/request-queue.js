/** Core blocks an address after 50 requests in ten seconds, or 200 in a minute. */
const MAX_REQUESTS = 10;
const PERIOD = 10_000;

/** Spaces out the whole page's requests. What is nearest to sight goes first. */
export class RequestQueue {
  #waiting = [];
  #free = MAX_REQUESTS;

  /** `start` is never called if `element` leaves the page first. */
  add(element, start) {
    this.#waiting.push({ element, start });

    // All that came near in one frame is weighed together.
    if (this.#waiting.length === 1) {
      setTimeout(() => this.#advance());
    }
  }

  #advance() {
    const waiting = this.#waiting
      .filter(({ element }) => element.isConnected)
      .map((each) => ({ ...each, distance: distanceFromSight(each.element) }))
      .sort((a, b) => a.distance - b.distance);

    this.#waiting = [];

    for (const each of waiting) {
      if (this.#free === 0) {
        this.#waiting.push(each);
      } else if (each.start()) {
        this.#free--;
        setTimeout(() => this.#release(), PERIOD);
      }
    }
  }

  #release() {
    this.#free++;
    this.#advance();
  }
}

function distanceFromSight(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(0, top - innerHeight, -bottom);
}
