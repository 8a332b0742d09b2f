export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [value]);
  else group.push(value);
}

/** The first entry for each key, in order. */
export function firstOfEach<T>(entries: Iterable<T>, keyOf: (entry: T) => unknown): T[] {
  const first = new Map<unknown, T>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (!first.has(key)) first.set(key, entry);
  }
  return [...first.values()];
}

/** The entries of lists that each have none twice, in order and each once. */
export function unionOf<T>(lists: readonly (readonly T[])[]): readonly T[] {
  const [first = [], ...others] = lists.filter(list => list.length > 0);
  return others.length === 0 ? first : [...new Set(first.concat(...others))];
}

/** The entries whose key another entry has too, in order. */
export function sharing<T>(entries: readonly T[], keyOf: (entry: T) => unknown): T[] {
  const [keys, seen, shared] = [entries.map(keyOf), new Set(), new Set()];
  for (const key of keys) (seen.has(key) ? shared : seen).add(key);
  return shared.size === 0 ? [] : entries.filter((_entry, index) => shared.has(keys[index]));
}
