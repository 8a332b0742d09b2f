import { longNumberAt } from './spelling';

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/** The symbol under which Spectral's parsers keep an object's keys in order. Its name changes by the hour. */
let orderSymbol: symbol | undefined;

const writtenOrders = new WeakMap<object, readonly string[]>();

/** Records the order of an object's keys in its file, since JavaScript puts those that are integers first. */
export function keepKeyOrder(object: unknown, keys: readonly string[]): void {
  if (isObject(object)) writtenOrders.set(object, [...new Set(keys)]);
}

/**
 * An object's own keys in document order, with any symbols. Spectral's objects are proxies, and reading their list
 * directly is ten times as fast as asking them. It also shows a `__proto__` entry, which `Object.keys` would drop.
 */
export function rawKeysOf(object: object): readonly (string | symbol)[] {
  const listed = orderSymbol && (object as Record<symbol, (string | symbol)[] | undefined>)[orderSymbol];
  if (listed !== undefined) return listed;
  const keys = Reflect.ownKeys(object);
  orderSymbol = keys.find(isOrderSymbol) ?? orderSymbol;
  return (typeof keys[0] === 'string' && keys[0] < ':' && writtenOrders.get(object)) || keys;
}

function isOrderSymbol(key: string | symbol): key is symbol {
  return typeof key === 'symbol' && key.description?.startsWith('__object_order_') === true;
}

/** Whether one of Spectral's parsers made the object. */
export function isFromParser(value: unknown): boolean {
  return isObject(value) && Reflect.ownKeys(value).some(isOrderSymbol);
}

export function keysOf(object: object): string[] {
  const keys = rawKeysOf(object);
  // Spectral's symbol comes first. A slice takes a fraction of the memory that a filter reserves.
  const rest = keys.slice(Number(typeof keys[0] !== 'string'));
  return rest.every(key => typeof key === 'string') ? rest : rest.filter(key => typeof key === 'string');
}

/** The same for data that is surely none of Spectral's, at a fraction of the cost. */
export function keysInOrder(object: object): readonly string[] {
  const keys = Object.keys(object);
  return ((keys[0] ?? ':') < ':' && writtenOrders.get(object)) || keys;
}

/** The value under one key of an object or a list, never an inherited one. */
export function valueAt(container: unknown, key: string): unknown {
  if (isList(container)) return /^(?:0|[1-9]\d*)$/.test(key) ? container[Number(key)] : undefined;
  if (!isObject(container)) return undefined;
  const present = key === '__proto__' ? keysOf(container).includes(key) : Object.hasOwn(container, key);
  return present ? container[key] : undefined;
}

export function valueAtPath(root: unknown, path: readonly string[]): unknown {
  return path.reduce(valueAt, root);
}

/** Text that is equal for two values exactly when they are the same JSON, whatever the order of their keys. */
export function canonicalJson(value: unknown, above?: Set<unknown>): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (above?.has(value)) return 'cycle';
  const ancestors = (above ?? new Set()).add(value);
  const parts: string[] = [];
  if (isList(value)) {
    for (let index = 0; index < value.length; index++) parts.push(canonicalAt(value, index, ancestors));
  } else {
    for (const key of keysOf(value).sort()) {
      parts.push(`${JSON.stringify(key)}:${canonicalAt(value, key, ancestors)}`);
    }
  }
  ancestors.delete(value);
  return isList(value) ? `[${parts.join()}]` : `{${parts.join()}}`;
}

/** The same for the value under a key, which tells long numbers apart where their spelling is known. */
export function canonicalAt(holder: object, key: string | number, above?: Set<unknown>): string {
  const value: unknown = Reflect.get(holder, key);
  return (typeof value === 'number' ? longNumberAt(holder, String(key)) : undefined) ?? canonicalJson(value, above);
}

/** A value from a document as text. `String` would throw on an object that has a key named `toString`. */
export function asText(value: unknown): string {
  return typeof value === 'string' ? value : value === undefined ? '' : canonicalJson(value);
}
