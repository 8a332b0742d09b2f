// Builds and changes JSON data so that keys keep their order, numbers their spelling, and `__proto__` is a key like any other.
import { isList, isObject, type JsonObject, keepKeyOrder, keysInOrder } from '../document/json';
import { keepSpelling, spellingAt, withSpellingsOf } from '../document/spelling';

export type Entry = readonly [key: string, value: unknown];

export function entriesOf(object: unknown): Entry[] {
  return isObject(object) ? keysInOrder(object).map(key => [key, object[key]]) : [];
}

export function put(holder: object, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
  else Reflect.set(holder, key, value);
}

/** Gives an object these entries, which must include all that it has. */
export function fill(object: object, entries: readonly Entry[]): void {
  for (const [key, value] of entries) put(object, key, value);
  // JavaScript keeps the order itself, unless a key is an integer.
  if (entries.some(([key]) => key < ':'))
    keepKeyOrder(
      object,
      entries.map(([key]) => key),
    );
}

/** An entry whose value is `undefined` is left out. */
export function objectOf(entries: readonly Entry[]): Record<string, unknown> {
  const object = {};
  fill(
    object,
    entries.filter(([, value]) => value !== undefined),
  );
  return object;
}

export function pick(object: unknown, test: (key: string) => boolean): Record<string, unknown> {
  return withSpellingsOf(object, objectOf(entriesOf(object).filter(([key]) => test(key))));
}

export function mapValues(object: unknown, change: (value: unknown, key: string) => unknown): Record<string, unknown> {
  const entries = isObject(object) ? keysInOrder(object).map((key): Entry => [key, change(object[key], key)]) : [];
  return withSpellingsOf(object, objectOf(entries));
}

export function clone<T>(value: T): T {
  if (isList(value)) return withSpellingsOf(value, value.map(clone)) as T;
  return isObject(value) ? (mapValues(value, clone) as T) : value;
}

/** A deep copy with other values under some keys, and without those that are given as `undefined`. */
export function cloneWith(object: unknown, changes: JsonObject): Record<string, unknown> {
  return overlaid(clone(object), changes);
}

/** A new object with the entries of both, of which those of the second win. */
export function overlaid(object: unknown, changes: JsonObject): Record<string, unknown> {
  const result = objectOf([...new Map([...entriesOf(object), ...entriesOf(changes)])]);
  return withSpellingsOf(changes, withSpellingsOf(object, result));
}

/** A list of the values that stand under these keys of their holders. */
export function listFrom(places: readonly (readonly [holder: object, key: string])[]): unknown[] {
  const list = places.map(([holder, key]): unknown => Reflect.get(holder, key));
  for (const [index, [holder, key]] of places.entries()) {
    const text = spellingAt(holder, key);
    if (text !== undefined) keepSpelling(list, String(index), text);
  }
  return list;
}

/** The items of a list whose index passes the test. */
export function pickItems(list: readonly unknown[], test: (index: number) => boolean): unknown[] {
  return listFrom([...list.keys()].filter(test).map(index => [list, String(index)]));
}
