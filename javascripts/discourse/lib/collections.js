/** As `Map.groupBy`, which Safari lacks before 17.4. */
export function groupBy(items, keyOf) {
  const groups = new Map();

  for (const item of items) {
    remembered(groups, keyOf(item), () => []).push(item);
  }
  return groups;
}

/** The value that `map` has for `key`. The first call makes it. */
export function remembered(
  map,

  key,
  make
) {
  if (!map.has(key)) {
    map.set(key, make());
  }
  return map.get(key);
}

export function soleItem(list) {
  return list.length === 1 ? list[0] : undefined;
}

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
