import type { Api } from '../../document/api';
import { canonicalJson } from '../../document/json';
import { child, entries, type Node, resolve } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { writtenProperties } from '../../schema/merging';
import { namedSchemas } from '../../schema/named';
import { memoize } from '../../support/memoize';
import type { Spelling } from '../spelling';
import type { Scopes } from './checks';
import { cached, overrideOf } from './members';
import type { Declaration, Subject } from './subject';

/** The named schemas that pass the test. */
export function schemas(spell: Spelling, applies: (schema: Node, api: Api) => boolean = () => true): Scopes {
  return (api, { extensions }) => [
    namedSchemas(api).flatMap(({ name, node, body = node }): Declaration | [] => {
      if (!applies(body, api)) return [];
      const id = spell(overrideOf(body, extensions.schema) ?? name);
      return { id, subject: { kind: 'schema', node: body === node || node.parent === undefined ? body : node, name } };
    }),
  ];
}

/** The entries of another section of `components` that pass the test. */
export function components(section: string, spell: Spelling, applies: (entry: Node) => boolean = () => true): Scopes {
  return (api, { extensions }) => [
    entries(resolve(child(api.root, 'components')), section)
      .filter(applies)
      .map(node => ({
        id: spell(overrideOf(node, extensions.component) ?? node.key),
        subject: { kind: 'component', node, name: node.key },
      })),
  ];
}

/** A schema from which a generator starts to name what is inline, with the name of what holds it and its own words. */
export interface Root {
  readonly schema: Node | undefined;
  readonly owner: string;
  readonly words: string;
  /** For a named schema, its entry. */
  readonly entry?: Node;
}

/** How a generator names the types that it makes from inline schemas. */
export interface Nesting {
  readonly roots: (api: Api) => Iterable<Root>;
  readonly spell: Spelling;
  /** Whether a schema gets a type. */
  readonly declares: (schema: Node) => boolean;
  /** What a title takes the place of: the whole name, or the part after its owner's. */
  readonly title?: 'whole' | 'part';
  /** The words that are added for a list's items, a map's values and a union's member. */
  readonly item: string;
  readonly value: string;
  readonly member: (index: number) => string;
  /** The words that a type adds to its own name. */
  readonly suffix?: (schema: Node) => string;
  /** Whether the profile's extension for inline schemas works on this one. By default it does. */
  readonly canRename?: (schema: Node) => boolean;
  /** Equal for two types that the generator makes only once. */
  readonly content?: (schema: Node) => string | undefined;
}

export function namedRoots(api: Api): Root[] {
  return namedSchemas(api).map(({ name, node, body }) => ({ schema: body, owner: '', words: name, entry: node }));
}

export const asJson = memoize(({ value }: Node): string => canonicalJson(value));

/** The types that a generator makes from the roots. `named` says whether to give those of the named schemas too. */
export function nested(nesting: Nesting, { named = false } = {}): Scopes {
  const { declares, title, item, value, member, suffix, content, canRename } = nesting;
  return (api, { extensions }) => {
    const spell = cached(nesting.spell);
    const scope: Declaration[] = [];
    const pending = [...nesting.roots(api)];
    for (const { schema, owner, words, entry } of pending) {
      if (schema?.kind !== 'Schema' || schema.ref !== undefined) continue;
      const isType = declares(schema);
      if (!isType && schema.children.length === 0) continue;
      const titled =
        (isType || title === 'whole') && title !== undefined && (title === 'part' || !entry)
          ? overrideOf(schema, 'title')
          : undefined;
      const [outer, own] = [titled !== undefined && title === 'whole' ? '' : owner, titled ?? words];
      const id = outer + spell(titled ?? `${words}${isType ? (suffix?.(schema) ?? '') : ''}`);
      if (isType && (named || entry === undefined)) {
        const subject: Subject = entry
          ? { kind: 'schema', node: entry, name: words }
          : { kind: 'inline', node: schema, name: id, mustMove: canRename?.(schema) === false };
        const chosen = extensions.inline === 'title' ? undefined : overrideOf(schema, extensions.inline);
        scope.push({
          id: chosen ?? id,
          subject,
          content: content && (() => content(schema) ?? String(subject.node.order)),
        });
      }
      for (const property of writtenProperties(schema))
        pending.push({ schema: property, owner: id, words: property.key });
      if (schema.children.length === 0) continue;
      pending.push(
        { schema: child(schema, 'items'), owner: outer, words: own + item },
        { schema: child(schema, 'additionalProperties'), owner: id, words: value },
      );
      for (const [index, each] of unionMembers(schema).entries())
        pending.push({ schema: each, owner: outer, words: own + member(index) });
    }
    return [scope];
  };
}
