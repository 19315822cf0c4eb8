/** The items under each key, in the order given. An item may have several keys, and an empty key makes no group. */
export function grouped<Item, Key>(items: Item[], keysOf: (item: Item) => (Key | undefined)[]): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items)
    for (const key of new Set(keysOf(item))) if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  return groups;
}
