import { type Api, schemasWith, referrers } from '../document/api';
import { entries, isInline, type Node, resolve } from '../document/node';
import type { Composition } from './composition';
import { namedByNode, type NamedSchema, namedSchemas } from './named';
import { isOnlyNull } from './nullability';
import { standsFor } from './significance';

/** Why a named schema cannot be a plain message. */
export type Exclusion =
  | { readonly cause: 'holds'; readonly union: Node }
  | { readonly cause: 'variant'; readonly union: Node }
  | { readonly cause: 'refers'; readonly next: NamedSchema; readonly origin: NamedSchema; readonly hops: number };

/** The members of a composition, without those that stand for null. */
export function membersBesidesNull(schema: Node, keyword: Composition): Node[] {
  return entries(schema, keyword).filter(member => !isOnlyNull(resolve(member)));
}

/** The one schema of a composition that means "this schema or null", however that is spelled. */
export function soleMemberOrNull(schema: Node, keyword: Composition): Node | undefined {
  const [member, ...more] = membersBesidesNull(schema, keyword);
  const marked = schema.fields.nullable === true || schema.fields['x-nullable'] === true;
  const listed = keyword !== 'allOf' && entries(schema, keyword).length > 1;
  return more.length === 0 && (marked || listed) ? member : undefined;
}

function isUnion(schema: Node): boolean {
  if (soleMemberOrNull(schema, 'oneOf') !== undefined) return false;
  return membersBesidesNull(schema, 'oneOf').length > 0;
}

/** The named schemas that hold a `oneOf`, are a variant of one, or refer to such a schema by the shortest chain. */
export function findExclusions(api: Api): Map<NamedSchema, Exclusion> {
  const named = namedByNode(api);
  const excluded = new Map<NamedSchema, Exclusion>();
  const visited = new Set<Node>();
  const exclude = (schema: NamedSchema, exclusion: Exclusion): void => {
    if (!excluded.has(schema)) excluded.set(schema, exclusion);
  };
  const users = (node: Node): Node[] => {
    const isPart = isInline(node) && !named.has(node) && node.key !== '$defs';
    return [
      ...(isPart && node.parent?.kind.startsWith('Schema') ? [node.parent] : []),
      ...(referrers(api).get(node) ?? []),
    ];
  };
  /** Climbs from the nodes to the nearest named schemas that use them. */
  const spread = (stack: Node[], exclusion: Exclusion): void => {
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      if (visited.has(node)) continue;
      visited.add(node);
      const schema = named.get(node);
      if (schema !== undefined) exclude(schema, exclusion);
      else for (const user of users(node)) stack.push(user);
    }
  };

  const unions = schemasWith(api, 'oneOf').filter(isUnion);
  for (const union of unions) spread([union], { cause: 'holds', union });
  for (const union of unions) {
    for (const member of membersBesidesNull(union, 'oneOf')) {
      const variant = named.get(standsFor(api)(member.target ?? member));
      if (variant !== undefined) exclude(variant, { cause: 'variant', union });
    }
  }
  // A Map's iterator also visits what is added while it runs, which makes this a breadth-first search.
  for (const [next, reason] of excluded) {
    const [origin, hops] = reason.cause === 'refers' ? [reason.origin, reason.hops + 1] : [next, 1];
    spread([...users(next.node), ...users(next.body ?? next.node)], { cause: 'refers', next, origin, hops });
  }
  return new Map(
    namedSchemas(api).flatMap(schema => {
      const reason = excluded.get(schema);
      return reason === undefined ? [] : [[schema, reason]];
    }),
  );
}
