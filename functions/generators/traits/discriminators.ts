// Discriminators and their mappings.
import { discriminatorFaults } from '../../advice/discriminator';
import { setKey } from '../../advice/set-key';
import { type Api, schemasWith } from '../../document/api';
import { asText, isList, valueAtPath } from '../../document/json';
import { formatRef } from '../../document/locator';
import { at, child, entries, type Node, pathOf, type Place, resolve } from '../../document/node';
import { describe, quote } from '../../report/text';
import { hasDiscriminator, unionMembers } from '../../schema/composition';
import { mergedParts, mergedProperties } from '../../schema/merging';
import { namedSchemas } from '../../schema/named';
import { declaresNull, isOnlyNull } from '../../schema/nullability';
import { discriminated, mappingsOf, propertyNameOf } from '../../schema/variants';
import { choicesOf } from '../description/shapes';
import { admitsNull } from '../shapes/fit';
import { sortBehind } from '../shapes/sorts';
import { type Sighting, trait } from '../trait';

/** The value by which a discriminator chooses a variant: the only one that it allows, or else the variant's name. */
function valueFor(variant: Node, property: unknown): string {
  for (const declared of mergedProperties(variant).filter(({ key }) => key === property)) {
    const fields = resolve(declared)?.fields;
    const allowed = fields?.enum ?? [fields?.const];
    if (isList(allowed) && allowed.length === 1 && typeof allowed[0] === 'string') return allowed[0];
  }
  return variant.target?.key ?? '';
}

function unmapped(schema: Node, discriminator: Node, members: readonly Node[]): Sighting {
  const mapping = new Map(members.map(member => [valueFor(member, discriminator.fields.propertyName), member.ref]));
  const sighting = { at: at(discriminator), what: 'This discriminator has no mapping' };
  if (mapping.size === members.length && !mapping.has('') && members.every(({ ref }) => ref !== undefined)) {
    const note = `gave ${describe(schema)} a mapping`;
    return { ...sighting, fix: setKey(discriminator, 'mapping', Object.fromEntries(mapping), note) };
  }
  return {
    ...sighting,
    cure: 'Name each variant, and add a "mapping" from each value to its variant\'s $ref',
    fix: { skip: 'a variant has no name or value of its own' },
  };
}

function hasMapping(api: Api, schema: Node | undefined): boolean {
  return schema !== undefined && mappingsOf(api, schema).length > 0;
}

/** Some generators read only the last key of a mapping's value, and take a union of one for its member. */
function isStranger(api: Api, { node, keys }: Place): boolean {
  const name = asText(valueAtPath(node.value, keys)).split('/').at(-1);
  return unionMembers(node.parent ?? node).length !== 1 && !namedSchemas(api).some(named => named.name === name);
}

/** The discriminators that an `allOf` brings together. One beside an `allOf` counts only there, and only with properties. */
function discriminatorsIn(schema: Node): Node[] {
  return mergedParts(schema)
    .filter(hasDiscriminator)
    .filter(part => (part === schema ? part.keys.includes('properties') : !part.keys.includes('allOf')));
}

/** Whether a variant is one object of its own, or a mere wrapper of a schema. Any other makes its union a plain one. */
function isSingle(variant: Node): boolean {
  const members = entries(variant, 'allOf');
  const isWrapper = members.length === 1 && !variant.keys.includes('properties');
  const isObject = entries(variant, 'properties').length > 0 && members.length === 0;
  return unionMembers(variant).length === 0 && !admitsNull(variant) && (isWrapper || isObject);
}

/** What stands between a variant and the object to which the discriminator's value is to be added. */
function coverOf(variant: Node, property: unknown): Pick<Sighting, 'at' | 'what'> | undefined {
  if (variant.keys.includes('default')) return { at: at(variant, 'default'), what: 'This variant has a default' };
  const own = entries(variant, 'properties').find(({ key }) => key === property);
  if (own?.keys.includes('const') === true) return undefined;
  if (variant.fields.readOnly === true) return { at: at(variant, 'readOnly'), what: 'This variant is read-only' };
  const wrapped = resolve(entries(variant, 'allOf')[0]);
  if (entries(wrapped, 'allOf').length < 2) return undefined;
  return { at: at(variant, 'allOf'), what: 'This variant only wraps another "allOf"' };
}

export const DISCRIMINATOR_TRAITS = {
  'discriminator-without-mapping': trait({
    kind: 'unsupported',
    summary: 'A "oneOf" whose discriminator has no "mapping".',
    cure: 'Add a "mapping" to the discriminator, from each value to its variant\'s $ref',
    *find(api) {
      for (const schema of discriminated(api)) {
        const discriminator = child(schema, 'discriminator');
        const members = entries(schema, 'oneOf').filter(member => !isOnlyNull(resolve(member)));
        if (discriminator && members.length > 1 && !hasMapping(api, schema))
          yield unmapped(schema, discriminator, members);
      }
    },
  }),

  'dangling-mapping': trait<{ strangersOnly?: true; oneOfOnly?: true; anyOfOnly?: true; basesOnly?: true }>({
    kind: 'unsupported',
    summary: 'An entry of a "mapping" that names no schema.',
    cure: "Write a variant's $ref, or remove the entry",
    arguments: {
      strangersOnly: 'not if its last key is the name of a schema, or in a union of one',
      oneOfOnly: 'only for a "oneOf"',
      anyOfOnly: 'only for an "anyOf"',
      basesOnly: 'only for a base that is no union',
    },
    *find(api, row) {
      for (const fault of discriminatorFaults(api).filter(({ cause }) => cause === 'dangling')) {
        const union = unionMembers(fault.at.node.parent ?? fault.at.node)[0]?.parent?.key;
        if ((row.oneOfOnly && union !== 'oneOf') || (row.anyOfOnly && union !== 'anyOf')) continue;
        if ((row.basesOnly && union !== undefined) || (row.strangersOnly && !isStranger(api, fault.at))) continue;
        yield fault;
      }
    },
  }),

  'mapping-by-name': trait({
    kind: 'unsupported',
    summary: 'An entry of a "mapping" that gives the name of a schema, and not its "$ref".',
    cure: 'Write the $ref in its place',
    *find(api) {
      for (const schema of discriminated(api)) {
        const discriminator = child(schema, 'discriminator');
        for (const { key, value, target } of mappingsOf(api, schema)) {
          if (!discriminator || target === undefined || value !== target.key || !key.startsWith('mapping/')) continue;
          const place = at(discriminator, 'mapping', key.slice('mapping/'.length));
          const ref = formatRef(schema.file.source, target.file.source, pathOf(target));
          yield {
            at: place,
            what: `The mapping's value ${quote(value)} is a name, and not a $ref`,
            cure: `Write ${quote(ref, 200)}`,
            fix: { edits: [{ op: 'set', at: place, value: ref }] },
          };
        }
      }
    },
  }),

  'inline-variant-beside-mapping': trait({
    kind: 'unsupported',
    summary: 'An inline member of a union whose discriminator has a "mapping", which cannot name it.',
    cure: 'Move it to a named schema, and list that in "mapping"',
    find: api =>
      discriminatorFaults(api).filter(
        ({ cause, at: { node } }) => cause === 'inline' && hasMapping(api, node.parent?.parent),
      ),
  }),

  'inline-variants': trait({
    kind: 'unsupported',
    summary: 'Several inline members of a union whose discriminator has no "mapping", and so no value for any of them.',
    cure: 'Move each to a named schema, or remove the discriminator',
    find: api =>
      discriminated(api)
        .filter(
          schema => !hasMapping(api, schema) && choicesOf(schema).filter(({ ref }) => ref === undefined).length > 1,
        )
        .map(schema => ({
          at: at(schema, 'discriminator'),
          what: 'This discriminator chooses among inline schemas, which have no name',
        })),
  }),

  'base-without-discriminator-property': trait({
    kind: 'unsupported',
    summary: 'An object, and no union, that lacks the property which its own discriminator names.',
    cure: 'Add it to "properties", as a required string',
    *find(api) {
      for (const schema of discriminated(api).filter(each => unionMembers(each).length === 0)) {
        const name = propertyNameOf(schema);
        const properties = mergedProperties(schema);
        if (typeof name !== 'string' || properties.length === 0 || properties.some(({ key }) => key === name)) continue;
        yield {
          at: at(schema, 'discriminator'),
          what: `This schema lacks the property ${quote(name)} by which its discriminator chooses`,
        };
      }
    },
  }),

  'variant-without-discriminator-property': trait({
    kind: 'unsupported',
    summary: 'A member of a "oneOf" in which the property that the discriminator names is missing, or may be null.',
    cure: 'Give it that property, as a required string that is never null',
    *find(api) {
      for (const schema of discriminated(api)) {
        const name = propertyNameOf(schema);
        const propertyIn = (owner: Node): Node | undefined => mergedProperties(owner).find(({ key }) => key === name);
        if (typeof name !== 'string' || propertyIn(schema) !== undefined) continue;
        for (const member of choicesOf(schema).filter(
          each => each.parent?.key === 'oneOf' && sortBehind(each) === 'object',
        )) {
          const property = propertyIn(member);
          if (property === undefined)
            yield { at: at(member), what: `This variant lacks the discriminator's property ${quote(name)}` };
          else if (declaresNull(api, property))
            yield { at: at(property), what: `The discriminator's property ${quote(name)} may be null` };
        }
      }
    },
  }),

  'covered-variant': trait({
    kind: 'unsupported',
    summary:
      'A variant of a union with a discriminator that has a "default", is "readOnly", or only wraps an "allOf" of several parts.',
    cure: 'Remove that keyword, or for an "allOf" write the members of the inner one in it',
    *find(api) {
      for (const schema of discriminated(api).filter(({ keys }) => !keys.includes('properties'))) {
        const variants = choicesOf(schema).map(member => member.target);
        if (!variants.every(variant => variant !== undefined && isSingle(variant))) continue;
        yield* variants.flatMap(variant => (variant && coverOf(variant, propertyNameOf(schema))) ?? []);
      }
    },
  }),

  'merged-discriminators': trait({
    kind: 'unsupported',
    summary: 'An "allOf" that brings two discriminators together.',
    cure: 'Keep one of them',
    *find(api) {
      for (const schema of discriminated(api).length < 2 ? [] : schemasWith(api, 'allOf')) {
        const [first, second] = discriminatorsIn(schema);
        if (first === undefined || second === undefined) continue;
        yield {
          at: at(schema, 'allOf'),
          what: `This "allOf" merges the discriminators of ${describe(first, schema)} and ${describe(second, schema)}`,
        };
      }
    },
  }),
};
