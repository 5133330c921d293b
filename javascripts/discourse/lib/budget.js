/** What one of each costs. A unit is about ten nanoseconds on a slow laptop. */
const PRICES = {
  /** Searched, compared or hashed. */
  characters: 2,
  /** Lines, words or blocks that a loop looks at. */
  items: 30,
  /** Lines that are tried against regular expressions. */
  patterns: 500,
  /** Parsed, copied or drawn. */
  elements: 500,
  /** Characters that highlight.js reads. */
  colours: 200,
  requests: 1_500_000,
};

const UNITS_PER_POST = 25_000_000;

/** Thrown by `spend`, so that no half-finished search is taken for an answer. */
export class OverBudget extends Error {}

/** Pays for all that a post's words, errors, quotes, links and comparisons cost. */
export class Budget {
  #units;
  #left;

  constructor(units = UNITS_PER_POST) {
    this.#units = units;
    this.#left = units;
  }

  /** Work that could go on and on stops here, to leave something for the rest. */
  get isHalfSpent() {
    return this.#left < this.#units / 2;
  }

  /** Call this before the work. What is too dear leaves the rest for other work. */
  spend(count, kind) {
    if (!this.trySpend(count, kind)) {
      throw new OverBudget();
    }
  }

  trySpend(count, kind) {
    const price = count * PRICES[kind];
    const canPay = price <= this.#left;

    if (canPay) {
      this.#left -= price;
    }
    return canPay;
  }
}

/** The result of `work`, or nothing if its budget ran out. */
export function ifAffordable(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof OverBudget)) {
      throw error;
    }
  }
}

/** Reports why work has stopped, unless it only ran out of budget. */
export function reportFault(error) {
  if (!(error instanceof OverBudget)) {
    reportError(error);
  }
}
