export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

/**
 * An object's keys in document order. Spectral's parsers store a `__proto__` entry as the prototype, but still list
 * it here, where `Object.keys` would drop it.
 */
export function keysOf(object: object): string[] {
  return Reflect.ownKeys(object).filter(key => typeof key === 'string');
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
    for (const item of value) parts.push(canonicalJson(item, ancestors));
  } else {
    for (const key of keysOf(value).sort()) {
      parts.push(`${JSON.stringify(key)}:${canonicalJson((value as JsonObject)[key], ancestors)}`);
    }
  }
  ancestors.delete(value);
  return isList(value) ? `[${parts.join()}]` : `{${parts.join()}}`;
}
