/** A step is one line or word that is looked at. */
const STEPS_PER_POST = 300_000;

/** Bounds the work that the blocks of one post can ask for. */
export class Budget {
  #steps;

  constructor(steps = STEPS_PER_POST) {
    this.#steps = steps;
  }

  get exhausted() {
    return this.#steps < 0;
  }

  spend(steps) {
    this.#steps -= steps;
  }
}
