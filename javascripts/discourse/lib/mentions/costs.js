// The kinds of work that finding a mention repeats, and what each costs.

/** The length of text that the budget's price for patterns is meant for. */
const USUAL_COLUMNS = 64;

/**
 * Pays for trying `text` against patterns. One may start at each character and
 * read on to the end, so twice the length costs four times as much.
 */
export function payForPatterns(text, budget) {
  budget.spend(1 + (text.length / USUAL_COLUMNS) ** 2, "patterns");
}

/** The items that pass a quick test. */
export function select(items, budget, test) {
  budget.spend(1 + items.length, "items");
  return items.filter(test);
}
