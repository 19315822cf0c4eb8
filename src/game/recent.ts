interface Recent<Key, Value> {
  /** The value kept under the key, or else a new one, for which the least recently used may give way. */
  (key: Key, make: () => Value): Value;
  has(key: Key): boolean;
}

/** A cache of at most `size` values, so that memory stays flat. */
export function recentOf<Key, Value>(size: number): Recent<Key, Value> {
  const kept = new Map<Key, Value>();
  let latest: Key;
  const get = (key: Key, make: () => Value): Value => {
    const known = kept.get(key);
    // Moving a key to the end is slow, and mostly it is there already.
    if (known !== undefined && key === latest) return known;
    const value = known ?? make();
    kept.delete(key);
    kept.set(key, value);
    latest = key;
    if (kept.size > size) kept.delete(kept.keys().next().value as Key);
    return value;
  };
  return Object.assign(get, { has: (key: Key) => kept.has(key) });
}
