import { type Api, schemasWith } from '../../document/api';
import { canonicalJson, isList } from '../../document/json';
import { at, child, entries, type Node, resolve } from '../../document/node';
import { describe, quote } from '../../report/text';
import { hasDiscriminator, unionMembers } from '../../schema/composition';
import { isWhole, mergedParts, mergedProperties, unwrap, writtenProperties } from '../../schema/merging';
import { namedByNode } from '../../schema/named';
import { getPrimaryType } from '../../schema/types';
import { discriminated, mappingsOf } from '../../schema/variants';
import { memoize } from '../../support/memoize';
import type { Finder } from '../profile';

/** A schema that extends one with a discriminator, which makes it a subclass, and the named schemas above it. */
interface Heir {
  readonly schema: Node;
  readonly ancestors: readonly Node[];
}

const heirs = memoize((api: Api): readonly Heir[] =>
  (discriminated(api).length === 0 ? [] : schemasWith(api, 'allOf')).flatMap(schema => {
    const parent = entries(schema, 'allOf').find(member => member.target && mergedParts(member).some(hasDiscriminator));
    if (parent === undefined || !namedByNode(api).has(schema)) return [];
    return {
      schema,
      ancestors: mergedParts(parent).filter(part => part !== schema && part.ref === undefined && isWhole(part)),
    };
  }),
);

function propertyNameOf(schema: Node): unknown {
  return child(schema, 'discriminator')?.fields.propertyName ?? schema.fields.discriminator;
}

function bases(api: Api): Node[] {
  return discriminated(api).filter(schema => unionMembers(schema).length === 0);
}

export const basesWithoutProperty: Finder = api =>
  bases(api).flatMap(schema => {
    const [name, all] = [propertyNameOf(schema), mergedProperties(schema)];
    if (typeof name !== 'string' || all.length === 0 || all.some(({ key }) => key === name)) return [];
    return {
      at: at(schema, 'discriminator'),
      what: `This schema lacks the property ${quote(name)} by which its discriminator chooses`,
      cure: 'Add it, as a required string',
    };
  });

/** Discriminators whose property is a named enum that lacks the value for an heir. */
export const unlistedHeirs: Finder = api =>
  heirs(api).flatMap(({ schema, ancestors }) =>
    ancestors.filter(hasDiscriminator).flatMap(base => {
      const property = mergedProperties(base).find(({ key }) => key === propertyNameOf(base));
      const values = property && resolve(property)?.fields.enum;
      const mapped = mappingsOf(api, base)
        .find(({ target }) => resolve(target) === schema)
        ?.key.replace('mapping/', '');
      const value = mapped ?? (mappingsOf(api, base).length === 0 ? namedByNode(api).get(schema)?.name : undefined);
      if (property === undefined || !isList(values) || value === undefined || values.includes(value)) return [];
      return {
        at: at(schema),
        what: `The discriminator of ${describe(base, schema)} chooses this schema by ${quote(value)}, which its enum lacks`,
        cure: 'Add the value, or map a listed one to this schema',
      };
    }),
  );

export const inheritedReadOnly: Finder = api =>
  heirs(api).flatMap(({ schema, ancestors }) => {
    const own = new Set(writtenProperties(schema).map(({ key }) => key));
    return ancestors
      .flatMap(writtenProperties)
      .filter(
        property =>
          !own.has(property.key) && (property.fields.readOnly === true || resolve(property)?.fields.readOnly === true),
      )
      .map(property => ({
        at: at(property),
        what: `The read-only property ${quote(property.key)} is inherited by a subclass`,
        cure: 'Remove "readOnly", or the discriminator that makes subclasses',
      }));
  });

/** Properties of a base whose type is one of its own heirs. */
export function heirsInBases(applies: (base: Node) => boolean = () => true): Finder {
  return api =>
    heirs(api).flatMap(({ schema, ancestors }) =>
      ancestors
        .filter(applies)
        .flatMap(writtenProperties)
        .filter(property => resolve(child(property, 'items') ?? property) === schema)
        .map(property => ({
          at: at(property),
          what: `The property ${quote(property.key)} refers to ${describe(schema, property)}, which is a subclass of its own schema`,
          cure: 'Refer to the base, or move the property to the heirs',
        })),
    );
}

/** Whether two statements of one property disagree, in a way that the generator minds. */
export type Disagreement = (earlier: Node, later: Node) => boolean;

function kindOf(property: Node): string | undefined {
  const body = unwrap(property);
  if (unionMembers(body).length > 0 || isList(body.fields.type)) return 'union';
  return getPrimaryType(body.fields) ?? ('properties' in body.fields || 'allOf' in body.fields ? 'object' : undefined);
}

export const typesDiffer: Disagreement = (earlier, later) => {
  const kinds = [kindOf(earlier), kindOf(later)];
  return (
    !kinds.includes(undefined) && kinds[0] !== kinds[1] && !kinds.every(kind => kind === 'integer' || kind === 'number')
  );
};

function valuesOf(property: Node): readonly unknown[] | undefined {
  const values = unwrap(property).fields.enum;
  return isList(values) ? values : undefined;
}

/** Whether the later has a value that the earlier does not. */
export const widens: Disagreement = (earlier, later) => {
  const known = valuesOf(earlier)?.map(value => canonicalJson(value));
  return known !== undefined && (valuesOf(later)?.some(value => !known.includes(canonicalJson(value))) ?? false);
};

/** Whether either has an enum that the other does not share by reference. */
export const enumsDiffer: Disagreement = (earlier, later) =>
  (valuesOf(earlier) ?? valuesOf(later)) !== undefined && unwrap(earlier) !== unwrap(later);

/** Properties that an `allOf` states again, and differently: in subclasses alone, or wherever schemas are merged. */
export function restated(where: 'subclasses' | 'anywhere', ...tests: readonly Disagreement[]): Finder {
  return function* (api) {
    for (const schema of where === 'anywhere' ? schemasWith(api, 'allOf') : heirs(api).map(heir => heir.schema)) {
      const first = new Map<string, Node>();
      for (const later of mergedProperties(schema)) {
        const earlier = first.get(later.key);
        if (earlier === undefined) first.set(later.key, later);
        else if (tests.some(test => test(earlier, later))) {
          const what = `The property ${quote(later.key)} has another type or other values in ${describe(earlier.parent?.parent ?? earlier, later)}`;
          yield { at: at(later), what, cure: 'State it in only one of them' };
        }
      }
    }
  };
}
