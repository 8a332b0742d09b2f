import { type Api, referrers, schemasWith } from '../document/api';
import { isObject, keysOf, valueAt } from '../document/json';
import { child, entries, type Node, reachable } from '../document/node';
import { isAddress } from '../document/sources';
import { addTo } from '../support/collections';
import { memoize } from '../support/memoize';
import { hasDiscriminator, unionMembers } from './composition';
import { namedSchemas } from './named';

export const discriminated = memoize((api: Api) => schemasWith(api, 'discriminator').filter(hasDiscriminator));

/** The property by which a schema's discriminator chooses. In 2.0 the discriminator is just that name. */
export function propertyNameOf(schema: Node): unknown {
  return child(schema, 'discriminator')?.fields.propertyName ?? schema.fields.discriminator;
}

const byName = memoize((api: Api) => new Map([...namedSchemas(api)].reverse().map(({ name, node }) => [name, node])));

/** A discriminator's `mapping` and `defaultMapping`, each with the schema that it names if there is one. */
export function mappingsOf(api: Api, schema: Node): { key: string; value: unknown; target: Node | undefined }[] {
  const { mapping, defaultMapping } = child(schema, 'discriminator')?.fields ?? {};
  const pairs = (isObject(mapping) ? keysOf(mapping) : []).map(
    key => [`mapping/${key}`, valueAt(mapping, key)] as const,
  );
  return [...pairs, ...(defaultMapping === undefined ? [] : [['defaultMapping', defaultMapping] as const])].map(
    ([key, value]) => {
      const found =
        typeof value === 'string'
          ? (byName(api).get(value) ?? (isAddress(value) ? api.locator.locate(schema.file, value) : undefined))
          : undefined;
      return { key, value, target: found?.kind === 'Schema' ? found : undefined };
    },
  );
}

/** The schemas that extend one with a discriminator through `allOf`, and those that are so extended. */
export const hierarchyMembers = memoize((api: Api): ReadonlySet<Node> => {
  const bases = discriminated(api);
  if (bases.length === 0) return new Set();
  const includers = new Map<Node, Node[]>();
  for (const schema of schemasWith(api, 'allOf')) {
    for (const member of entries(schema, 'allOf')) addTo(includers, member, schema);
  }
  const including = reachable(bases, schema => [
    ...(referrers(api).get(schema) ?? []),
    ...(includers.get(schema) ?? []),
  ]);
  const heirs = [...including].filter(schema => entries(schema, 'allOf').some(member => including.has(member)));
  // A base's own name is a value of the discriminator too, so it is one of the variants.
  return reachable(heirs, schema =>
    [schema.target, ...entries(schema, 'allOf')].filter(part => part && including.has(part)),
  );
});

/** The schemas that a discriminator tells apart. */
export const variants = memoize((api: Api): ReadonlySet<Node> => {
  const chosen = discriminated(api).flatMap(schema => [
    ...unionMembers(schema),
    ...mappingsOf(api, schema).flatMap(({ target }) => target ?? []),
  ]);
  return new Set([...reachable(chosen, schema => [schema.target, ...unionMembers(schema)]), ...hierarchyMembers(api)]);
});

/** Whether an `allOf` only joins several schemas that each have a discriminator, of which none then becomes its parent. */
export function joinsParents(heir: Node): boolean {
  const bases = entries(heir, 'allOf');
  return bases.length > 1 && bases.every(({ target }) => target !== undefined && hasDiscriminator(target));
}
