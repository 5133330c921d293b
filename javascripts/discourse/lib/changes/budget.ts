/** A step is one line or word that is looked at. */
const STEPS_PER_POST = 300_000;

/** Bounds the work that the blocks of one post can ask for. */
export class Budget {
  #steps: number;

  constructor(steps = STEPS_PER_POST) {
    this.#steps = steps;
  }

  get exhausted(): boolean {
    return this.#steps < 0;
  }

  spend(steps: number): void {
    this.#steps -= steps;
  }
}
