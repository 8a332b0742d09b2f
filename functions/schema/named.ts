import { type Api, nodesOf } from '../document/api';
import { child, entries, isInline, type Node, resolve } from '../document/node';
import { stemOf } from '../document/sources';
import type { Name } from '../naming/collisions';
import { memoize } from '../support/memoize';
import { chosenName, NAME_EXTENSIONS } from './extensions';
import { isBareRef } from './significance';

export interface NamedSchema {
  readonly name: string;
  /** The entry of `components.schemas` or `definitions`, or a file or one of its top-level keys. */
  readonly node: Node;
  /** The entry itself, or the schema in a file of its own that it points at. An alias has none. */
  readonly body: Node | undefined;
}

/** Whether the node stands where a file keeps its named schemas. */
export function isSectionEntry({ parent: section }: Node): boolean {
  const above = section?.parent;
  if (section?.key === 'definitions') return above?.parent === undefined;
  return section?.key === 'schemas' && above?.key === 'components' && above.parent?.parent === undefined;
}

/** The named schemas of the root file in document order, then those of other files that references reach. */
export const namedSchemas = memoize((api: Api): readonly NamedSchema[] => {
  const { root } = api;
  const listed = [...entries(resolve(child(root, 'components')), 'schemas'), ...entries(root, 'definitions')];
  const components = new Set(listed);
  const claimed = new Set<Node>();
  const findBody = (node: Node): Node | undefined => {
    let step = node;
    claimed.add(node);
    while (step.target !== undefined && isBareRef(step)) {
      step = step.target;
      const isPart = isInline(step) && !isSectionEntry(step);
      if (step.file === node.file || isPart || components.has(step) || claimed.has(step)) return undefined;
      claimed.add(step);
    }
    return step;
  };
  const named = [...components].map(node => ({ name: node.key, node, body: findBody(node) }));
  const elsewhere = api.locator.files.length > 1 ? nodesOf(api, 'Schema').filter(({ file }) => file !== root.file) : [];
  for (const node of elsewhere) {
    if (!claimed.has(node) && isSectionEntry(node)) named.push({ name: node.key, node, body: findBody(node) });
  }
  // Bundlers and generators name these after the file or the key.
  for (const node of elsewhere) {
    if (claimed.has(node) || node.parent?.parent !== undefined || isInline(node)) continue;
    const name = node.parent === undefined ? stemOf(node.file.source) : node.key;
    named.push({ name, node, body: isBareRef(node) ? undefined : node });
  }
  return named;
});

/** The named schemas by their entry and by their body. */
export const namedByNode = memoize((api: Api): ReadonlyMap<Node, NamedSchema> => {
  const result = new Map<Node, NamedSchema>();
  for (const named of namedSchemas(api)) result.set(named.node, named).set(named.body ?? named.node, named);
  return result;
});

/** The named schemas, each with the type name that an extension gives it. */
export const typeNames = memoize((api: Api): readonly (NamedSchema & Name)[] =>
  namedSchemas(api).map(named => {
    const keys = NAME_EXTENSIONS.schema;
    return { ...named, override: chosenName(named.node, keys) ?? chosenName(named.body, keys) };
  }),
);
