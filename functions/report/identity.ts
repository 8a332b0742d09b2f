import { canonicalJson, isList, isObject, keysOf, valueAt } from '../document/json';
import { escapeSegment } from '../pointer/pointer';

/** The fields that tell an inline schema, or a server, from its neighbours. */
const TELLING = ['title', 'type', 'format', 'const', 'enum', 'required', 'url'];

/** What an item of a list is known by. `next` is the key by which the path goes on inside it. */
function labelOf(item: unknown, next: string | undefined): string {
  if (!isObject(item)) return canonicalJson(item);
  const { $ref, name, in: location, properties } = item;
  if (typeof $ref === 'string') return $ref;
  if (typeof name === 'string') return typeof location === 'string' ? `${location} ${name}` : name;
  // The property's name follows, and the schema may gain others.
  if (next === 'properties') return '';
  const telling = TELLING.filter(key => Object.hasOwn(item, key)).map(key => `${key}=${canonicalJson(item[key])}`);
  return [...telling, ...(isObject(properties) ? keysOf(properties).sort() : [])].join(' ').replaceAll('"', '');
}

/**
 * A pointer that names each item of a list by what it holds, so that it survives an insertion:
 * `/paths/~1pets/get/parameters/[query from]/schema`.
 */
export function stablePointer(data: unknown, path: readonly string[]): string {
  let value = data;
  const segments = path.map((key, index) => {
    const inList = isList(value);
    value = valueAt(value, key);
    return inList ? `/[${labelOf(value, path[index + 1])}]` : `/${escapeSegment(key)}`;
  });
  return segments.join('');
}
