import { formatPointer, hasBareTilde, percentDecode, unescapeSegment } from '../pointer/pointer';
import type { Api } from './api';
import { SECTIONS_2_0 } from './components';
import { valueAt } from './json';
import { closest, type Node } from './node';
import { resolveSource, splitRef } from './sources';

export interface Repair {
  readonly ref: string;
  readonly cause: 'escaping' | 'prefix' | 'slash';
}

/** Bounds the search, which tries every way of joining neighbouring segments. */
const MAX_SEGMENTS = 64;

/** Every path in `value` that the pieces spell when some of their `/` and `~` are taken literally. */
function readings(value: unknown, pieces: readonly string[]): string[][] {
  if (pieces.length === 0) return [[]];
  const found: string[][] = [];
  for (let count = 1; count <= pieces.length && found.length < 2; count++) {
    const text = pieces.slice(0, count).join('/');
    for (const key of new Set([unescapeSegment(text), text])) {
      const below = valueAt(value, key);
      if (below !== undefined) found.push(...readings(below, pieces.slice(count)).map(rest => [key, ...rest]));
    }
  }
  return found;
}

/** The same pointer with 2.0's prefix in place of 3.x's, or the reverse. */
function withOtherPrefix(pieces: readonly string[]): string[] | undefined {
  for (const [section, oldSection] of SECTIONS_2_0) {
    if (pieces[0] === oldSection) return ['components', section, ...pieces.slice(1)];
    if (pieces[0] === 'components' && pieces[1] === section) return [oldSection, ...pieces.slice(2)];
  }
  return undefined;
}

/** The working form of a node's `$ref`, if it is broken and can mean only one thing. */
export function repairRef({ locator }: Api, node: Node): Repair | undefined {
  const ref = node.ref ?? '';
  const found = node.target ?? locator.locate(node.file, ref);
  // Spectral lets a bare ~ pass, but RFC 6901 does not, nor do the parsers that follow it.
  if (found !== undefined && !ref.includes('~')) return undefined;
  const [address, fragment] = splitRef(ref.trim());
  if (found === undefined && !fragment.startsWith('/') && fragment !== '') {
    const withSlash = `${address}#/${fragment}`;
    return locator.locate(node.file, withSlash) && { ref: withSlash, cause: 'slash' };
  }
  if (!fragment.startsWith('/') || (found !== undefined && !hasBareTilde(fragment))) return undefined;
  // A pasted JSON Schema refers to its own `definitions`, and a component of the same name is another thing.
  const ownsTarget = (above: Node): boolean =>
    above.kind === 'Schema' && locator.descend(above, fragment) !== undefined;
  if (found === undefined && address === '' && closest(node, ownsTarget) !== undefined) return undefined;

  const data = locator.rootOf(resolveSource(node.file.source, address))?.value;
  const pieces = fragment
    .slice(1)
    .split('/')
    .map(piece => percentDecode(piece) ?? piece);
  if (pieces.length > MAX_SEGMENTS) return undefined;
  for (const [cause, candidate] of [
    ['escaping', pieces],
    ['prefix', withOtherPrefix(pieces)],
  ] as const) {
    const [path, rival] = candidate === undefined ? [] : readings(data, candidate);
    if (path !== undefined) return rival === undefined ? { ref: address + formatPointer(path), cause } : undefined;
  }
  return undefined;
}
