/** As `Map.groupBy`, which Safari lacks before 17.4. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();

  for (const item of items) {
    remembered(groups, keyOf(item), () => []).push(item);
  }
  return groups;
}

/** The value that `map` has for `key`. The first call makes it. */
export function remembered<Key, Value>(
  map: Pick<Map<Key, Value>, "has" | "get"> & {
    set(key: Key, value: Value): unknown;
  },
  key: Key,
  make: () => NoInfer<Value>
): Value {
  if (!map.has(key)) {
    map.set(key, make());
  }
  return map.get(key) as Value;
}

export function soleItem<Item>(list: Item[]): Item | undefined {
  return list.length === 1 ? list[0] : undefined;
}

/**
 * The first index below `count` that passes a test, or else the last. Every
 * index after one that passes has to pass too.
 */
export function firstIndexWhere(
  count: number,
  passes: (index: number) => boolean
): number {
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
