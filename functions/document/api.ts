import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import type { Kind } from './kinds';
import { type FileReader, Locator } from './locator';
import { entries, type Node, type SourceFile } from './node';
import type { Version } from './version';
import { type Walk, walk } from './walk';

/** The index of one API description, over all its files. Every rule reads this and nothing else. */
export interface Api extends Walk {
  readonly version: Version;
  readonly root: Node;
  readonly locator: Locator;
  /** Whether a file is known not to exist. Of one that was merely not read, nothing can be said. */
  readonly isMissing: (source: string) => boolean;
}

export interface IndexOptions {
  readonly version: Version;
  readonly read?: FileReader;
  readonly isMissing?: Api['isMissing'];
  readonly rootKind?: Kind;
}

export function indexApi(
  file: SourceFile,
  { version, read, isMissing = () => false, rootKind = 'Root' }: IndexOptions,
): Api {
  const locator = new Locator(source => (source === file.source ? file : read?.(source)));
  const root = locator.rootOf(file.source) as Node;
  const { byKind, references } = walk(root, rootKind, locator);
  return { version, root, locator, isMissing, byKind, references };
}

export function nodesOf(api: Api, kind: Kind): readonly Node[] {
  return api.byKind.get(kind)?.nodes ?? [];
}

/** The nodes of a kind that have a key, in the order of the walk. */
export function nodesWith(api: Api, kind: Kind, key: string): readonly Node[] {
  return api.byKind.get(kind)?.slots.get(key)?.holders ?? [];
}

export function schemasWith(api: Api, keyword: string): readonly Node[] {
  return nodesWith(api, 'Schema', keyword);
}

/** The schemas whose `type` is this one name. For `undefined`, those whose `type` is a list or another value. */
export function schemasOfType(api: Api, type: string | undefined): readonly Node[] {
  return api.byKind.get('Schema')?.byType.get(type) ?? [];
}

/** The schemas that have neither a `type` nor a `$ref`. */
export function untypedSchemas(api: Api): readonly Node[] {
  return api.byKind.get('Schema')?.untyped ?? [];
}

export function booleanSchemas(api: Api): Node[] {
  return untypedSchemas(api).filter(({ value }) => typeof value === 'boolean');
}

/** The schemas with a keyword, and 2.0's parameters and headers, which carry `type` and `enum` themselves. */
export function typedNodesWith(api: Api, keyword: string): readonly Node[] {
  const kinds: Kind[] = api.version === '2.0' ? ['Parameter', 'Header'] : [];
  return schemasWith(api, keyword).concat(...kinds.map(kind => nodesWith(api, kind, keyword)));
}

/** Whether an extension with the prefix is used anywhere. */
export function usesExtension(api: Api, prefix: string): boolean {
  return [...api.byKind.values()].some(({ slots }) => [...slots.keys()].some(key => key.startsWith(prefix)));
}

/** For each node, the nodes whose `$ref` leads straight to it. */
export const referrers = memoize((api: Api): ReadonlyMap<Node, readonly Node[]> => {
  const result = new Map<Node, Node[]>();
  for (const node of api.references) if (node.target !== undefined) addTo(result, node.target, node);
  return result;
});

/** The well-formed properties of all schemas. Names recur a great deal, so rules judge each name once. */
export const propertiesByName = memoize((api: Api): ReadonlyMap<string, readonly Node[]> => {
  const byName = new Map<string, Node[]>();
  for (const schema of schemasWith(api, 'properties')) {
    for (const property of entries(schema, 'properties')) addTo(byName, property.key, property);
  }
  return byName;
});
