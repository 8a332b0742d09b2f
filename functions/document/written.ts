import { asText, valueAtPath } from './json';
import { pathOfPlace, type Place } from './node';
import { spellingAt } from './spelling';
import { findSpot } from './spot';

/** A plain value as text. A number or a flag has the spelling of its file, in which 1.0 is not 1. */
export function textAt(place: Place): string {
  const { node, keys } = place;
  const [holder, key] =
    keys.length === 0 ? [node.parent?.value, node.key] : [valueAtPath(node.value, keys.slice(0, -1)), keys.at(-1)];
  const value = valueAtPath(node.value, keys);
  if (typeof value !== 'number' && typeof value !== 'boolean') return asText(value);
  const span = findSpot(node.file.tree, pathOfPlace(place))?.value;
  const written = span ? node.file.tree?.text.slice(span.start, span.end) : spellingAt(holder ?? {}, key ?? '');
  return written !== undefined && /^[-+.\w]+$/.test(written) ? written : asText(value);
}

/** Integers beyond 53 bits may share a double, and differ in their last digits. */
export function isLongInteger(value: unknown): boolean {
  return Number.isInteger(value) && !Number.isSafeInteger(value);
}
