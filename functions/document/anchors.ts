// The names that `$anchor` gives to schemas, by which a `$ref` can reach them without a pointer.
import { memoize } from '../support/memoize';
import { isObject, keysOf, valueAt } from './json';
import type { SourceFile } from './node';

export function isAnchor(fragment: string): boolean {
  return /^[A-Za-z_][-\w.]*$/.test(fragment);
}

/** The path of each anchor in a file. Of two with one name, which `$id`s may keep apart, the shallower counts. */
export const anchorsIn = memoize(({ data }: SourceFile): ReadonlyMap<string, readonly string[]> => {
  const anchors = new Map<string, readonly string[]>();
  // It grows as it is read, and takes each object once, since data that was built in memory may hold a cycle.
  const paths = new Map<unknown, readonly string[]>([[data, []]]);
  for (const [value, path] of paths) {
    if (typeof value !== 'object' || value === null) continue;
    const name = isObject(value) ? (value.$anchor ?? value.$dynamicAnchor) : undefined;
    if (typeof name === 'string' && !anchors.has(name)) anchors.set(name, path);
    for (const key of keysOf(value)) {
      const inner = valueAt(value, key);
      if (typeof inner === 'object' && !paths.has(inner)) paths.set(inner, [...path, key]);
    }
  }
  return anchors;
});
