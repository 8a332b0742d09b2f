// The identifiers that a generator declares inside a type: its properties, or the values of its enum.
import { type Api, schemasWith, typedNodesWith } from '../../document/api';
import { asText, isList } from '../../document/json';
import { type Node, rareField, resolve } from '../../document/node';
import { chosenName, chosenValueNames } from '../../schema/extensions';
import { isWhole, mergedProperties } from '../../schema/merging';
import { firstOfEach } from '../../support/collections';
import { memoize } from '../../support/memoize';
import type { Declaration, Scope } from './declaration';
import type { Naming } from './naming';
import { cached } from './spelling';

/** Remembers what is worked out from a description and a naming, since several traits read it. */
export function perNaming<T>(compute: (api: Api, naming: Naming) => T): (api: Api, naming: Naming) => T {
  const known = memoize((api: Api) => memoize((naming: Naming) => compute(api, naming)));
  return (api, naming) => known(api)(naming);
}

/** An object's properties with those that it inherits. Of two statements of one, the later counts. */
function propertiesOf(schema: Node): readonly Node[] {
  const all = mergedProperties(schema);
  return schema.keys.includes('allOf') ? firstOfEach([...all].reverse(), ({ key }) => key).reverse() : all;
}

const objects = memoize((api: Api) =>
  [...new Set([...schemasWith(api, 'properties'), ...schemasWith(api, 'allOf')])].filter(isWhole).map(propertiesOf),
);

/** One scope for each object. */
export const propertyScopes = perNaming((api, { spell, extensions: { property: keys } }): readonly Scope[] => {
  const spelled = cached(spell.property);
  const declare = (node: Node): Declaration => {
    const chosen = keys && (chosenName(node, keys) ?? chosenName(resolve(node), keys));
    return { id: spelled(chosen ?? node.key), subject: { kind: 'property', node, name: node.key } };
  };
  return objects(api).map(properties => properties.map(declare));
});

/** One scope for each enum. */
export const enumScopes = perNaming(
  (api, { spell, extensions, namesValuesOf, spellsChosenValues }): readonly Scope[] => {
    const spelled = cached(spell.enumValue);
    return typedNodesWith(api, 'enum').flatMap(node => {
      const values = node.fields.enum;
      if (!isList(values) || !namesValuesOf(node, api)) return [];
      // These generators read a list of names, and pass over a map.
      const lists = extensions.enumValue?.filter(key => isList(rareField(node, key)));
      const chosen = chosenValueNames(node, lists);
      const scope = values.flatMap((value, index): Declaration | [] => {
        if (typeof value !== 'string' && typeof value !== 'number') return [];
        const name = asText(value);
        const own = (typeof value === 'number' ? spell.enumNumber?.(name) : undefined) ?? spelled(name);
        const given = chosen[index];
        return {
          id: given === undefined ? own : spellsChosenValues ? spelled(given) : given,
          subject: { kind: 'enumValue', node, name, index },
        };
      });
      return [scope];
    });
  },
);
