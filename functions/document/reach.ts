import { isList, isObject, rawKeysOf } from './json';
import type { Locator } from './locator';
import { closest, createNode, type Node, pathOf } from './node';

/** An object with a `$ref`, and what that leads to. */
export interface Link {
  readonly from: Node;
  readonly ref: string;
  readonly target: Node | undefined;
}

/** A reference that no place answers may start from the `$id` above it, or name another. */
export function findTarget(locator: Locator, from: Node, ref: string): Node | undefined {
  const target = locator.locate(from.file, ref);
  if (target !== undefined) return target;
  if (!ref.startsWith('#')) return locator.identify(from.file, pathOf(from), ref);
  const base = closest(from, ({ value }) => isObject(value) && typeof value.$id === 'string');
  return locator.descend(base, ref.slice(1));
}

/**
 * Every `$ref` that a resolver meets on its way from the root, in examples and extensions too. The locator reads the
 * files as they are named. Spectral's own resolver does not look beside a `$ref`, which is `siblings: false`.
 */
export function followLinks(locator: Locator, root: Node, { siblings }: { siblings: boolean }): Link[] {
  const links: Link[] = [];
  const starts = new Set<unknown>([root.value]);
  const met = new Set<unknown>();
  const stack = [root];
  for (let from = stack.pop(); from !== undefined; from = stack.pop()) {
    const { file, value } = from;
    const container = value as Readonly<Record<string, unknown>>;
    const ref = container.$ref;
    if (typeof ref === 'string' || file.isTree !== true) {
      if (met.has(value)) continue;
      met.add(value);
    }
    if (typeof ref === 'string') {
      const target = findTarget(locator, from, ref);
      links.push({ from, ref, target });
      const elsewhere = target !== undefined && (target.file !== root.file || !siblings);
      if (elsewhere && typeof target.value === 'object' && target.value !== null && !starts.has(target.value)) {
        starts.add(target.value);
        stack.push(target);
      }
      if (!siblings) continue;
    }
    for (const key of isList(value) ? Object.keys(value) : rawKeysOf(container)) {
      const item = typeof key === 'string' ? container[key] : undefined;
      if (typeof item === 'object' && item !== null) stack.push(createNode(file, from, key as string, item));
    }
  }
  return links;
}

export function pathOfLink({ from }: Link): string[] {
  return [...pathOf(from), '$ref'];
}
