/**
 * The first index below `count` that passes a test, or else the last. Every
 * index after one that passes has to pass too.
 */
export function firstIndexWhere(count, passes) {
  let low = 0;
  let high = count - 1;

  while (low < high) {
    const middle = Math.floor((low + high) / 2);

    if (passes(middle)) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }

  return low;
}
