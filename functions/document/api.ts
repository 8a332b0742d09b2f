import type { Kind } from './kinds';
import { type FileReader, Locator } from './locator';
import type { Node, SourceFile } from './node';
import type { Version } from './version';
import { walk, type Walk } from './walk';

/** The index of one API description, over all its files. Every rule reads this and nothing else. */
export interface Api extends Walk {
  readonly version: Version;
  readonly root: Node;
  readonly locator: Locator;
}

export interface IndexOptions {
  readonly version: Version;
  readonly read?: FileReader;
  readonly rootKind?: Kind;
}

export function indexApi(file: SourceFile, { version, read, rootKind = 'Root' }: IndexOptions): Api {
  const locator = new Locator(source => (source === file.source ? file : read?.(source)));
  const root = locator.rootOf(file.source) as Node;
  const { byKind, references, extensions } = walk(root, rootKind, locator);
  return { version, root, locator, byKind, references, extensions };
}

export function nodesOf(api: Api, kind: Kind): readonly Node[] {
  return api.byKind.get(kind) ?? [];
}

/** Makes a function of an index, or of another object, run once for each. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return key => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key) as V;
  };
}

/** Everything that carries `type` and `enum`: schemas, and in 2.0 also parameters and headers. */
export const typedNodes = memoize((api: Api): readonly Node[] => {
  const schemas = nodesOf(api, 'Schema');
  return api.version === '2.0' ? [...schemas, ...nodesOf(api, 'Parameter'), ...nodesOf(api, 'Header')] : schemas;
});

/** For each node, the nodes whose `$ref` leads straight to it. */
export const referrers = memoize((api: Api): ReadonlyMap<Node, readonly Node[]> => {
  const result = new Map<Node, Node[]>();
  for (const node of api.references) if (node.target !== undefined) addTo(result, node.target, node);
  return result;
});

export function addTo<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group === undefined) groups.set(key, [value]);
  else group.push(value);
}
