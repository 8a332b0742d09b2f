import { type Api, schemasWith, typedNodesWith } from '../../document/api';
import { asText, isList } from '../../document/json';
import { type Node, rareField, resolve } from '../../document/node';
import { isWhole, mergedProperties } from '../../schema/merging';
import { firstOfEach } from '../../support/collections';
import { memoize } from '../../support/memoize';
import type { Spelling } from '../spelling';
import type { Scopes } from './checks';
import type { Subject } from './subject';

/** The identifier that an extension gives a node, if the generator reads one. */
export function overrideOf(node: Node | undefined, key: string | undefined): string | undefined {
  const value = node && key !== undefined ? rareField(node, key) : undefined;
  return typeof value === 'string' && value !== '' ? value : undefined;
}

/** Names recur a great deal, so each is spelled once in a run. */
export function cached(spell: Spelling): Spelling {
  const known = new Map<string, string>();
  return name => known.get(name) ?? (known.set(name, spell(name)).get(name) as string);
}

const objects = memoize((api: Api): readonly (readonly Subject[])[] =>
  [...new Set([...schemasWith(api, 'properties'), ...schemasWith(api, 'allOf')])].filter(isWhole).map(schema => {
    const all = mergedProperties(schema);
    const distinct = schema.keys.includes('allOf') ? firstOfEach([...all].reverse(), ({ key }) => key).reverse() : all;
    return distinct.map(node => ({ kind: 'property', node, name: node.key }));
  }),
);

/** The properties of each object, with those that it inherits. */
export function properties(spelling: Spelling): Scopes {
  return function* (api, { extensions: { property: key } }) {
    const spell = cached(spelling);
    for (const subjects of objects(api)) {
      yield subjects.map(subject => ({
        subject,
        id: spell(
          overrideOf(subject.node, key) ?? overrideOf(key ? resolve(subject.node) : undefined, key) ?? subject.name,
        ),
      }));
    }
  };
}

/** The values of each enum that passes the test. A name from an extension is taken as it is. */
export function enumValues(spell: Spelling, applies: (schema: Node, api: Api) => boolean = () => true): Scopes {
  return function* (api, { extensions: { enumValue: key } }) {
    for (const node of typedNodesWith(api, 'enum')) {
      const values = node.fields.enum;
      if (!isList(values) || !applies(node, api)) continue;
      const names = key === undefined ? undefined : rareField(node, key);
      yield values.flatMap((value, index) => {
        if (typeof value !== 'string' && typeof value !== 'number') return [];
        const [name, chosen] = [asText(value), isList(names) ? names[index] : undefined];
        return {
          id: typeof chosen === 'string' ? chosen : spell(name),
          subject: { kind: 'enumValue', node, name, index } as const,
        };
      });
    }
  };
}
