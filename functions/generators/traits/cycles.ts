// Schemas that lead back to themselves in a way that no type can.
import { selfReference } from '../../advice/self-reference';
import { type Api, referrers, schemasWith } from '../../document/api';
import { isList } from '../../document/json';
import { at, child, closest, entries, type Node, rareField, resolve } from '../../document/node';
import { describe, quote } from '../../report/text';
import { hasDiscriminator, parts, unionMembers } from '../../schema/composition';
import { type Loop, loops } from '../../schema/loops';
import { namedSchemas } from '../../schema/named';
import { declaresNull } from '../../schema/nullability';
import { joinsParents } from '../../schema/variants';
import { cyclicGroups } from '../../support/cycles';
import { type Sighting, trait } from '../trait';

/** In a loop of a union and the members that extend it, the schema whose discriminator chooses among them. */
function discriminatedParent({ isHierarchy, members }: Loop): Node | undefined {
  return isHierarchy ? [...members].find(hasDiscriminator) : undefined;
}

/** A union of one is taken for its member, and a class can have only one parent. */
function makesSubclasses(parent: Node, { members }: Loop): boolean {
  const heirs = [...members].filter(member => member.keys.includes('allOf') && !hasDiscriminator(member));
  return unionMembers(parent).length > 1 && (heirs.length === 0 || !heirs.every(joinsParents));
}

function closersOf(api: Api, test: (loop: Loop) => boolean): Sighting[] {
  return loops(api)
    .filter(test)
    .flatMap(loop => loop.closers.map(closer => selfReference(api, closer, loop)));
}

/** What every value of a schema must hold. A property that may be null or is read-only gets a pointer. */
function neededBy(api: Api, schema: Node): readonly Node[] {
  if (schema.target !== undefined) return [schema.target];
  const required = rareField(schema, 'required');
  if (!isList(required)) return [];
  return entries(schema, 'properties')
    .filter(
      property => (property.target !== undefined || property.children.length > 0) && required.includes(property.key),
    )
    .filter(property => property.fields.readOnly !== true && resolve(property)?.fields.readOnly !== true)
    .filter(property => !declaresNull(api, property));
}

/** What a type cannot be written without, as it can without its properties. */
function madeOf(schema: Node): Node[] {
  const items = child(schema, 'items');
  return items === undefined ? parts(schema) : [items, ...parts(schema)];
}

/** Most lists hold plain values or objects, at which the search can end at once. */
function leadsFurther(list: Node): boolean {
  const items = resolve(child(list, 'items'));
  return items?.children.some(({ key }) => key === 'items' || key.endsWith('Of')) ?? false;
}

export const CYCLE_TRAITS = {
  'own-member': trait({
    kind: 'unsupported',
    summary: 'A schema that is its own member through "$ref", "allOf", "anyOf" and "oneOf", with no discriminator.',
    cure: 'Remove the $ref that closes the loop, or move it under a property',
    find: api => closersOf(api, loop => discriminatedParent(loop) === undefined),
  }),

  'parent-lists-heirs': trait<{
    withPropertiesOnly?: true;
    oneOfOnly?: true;
    firstCompositionOnly?: true;
    unlessMerging?: true;
    subclassesOnly?: true;
  }>({
    kind: 'unsupported',
    summary: 'A union with a discriminator whose own members extend it.',
    cure: 'Move what the heirs share to a base schema without the union, and let them extend that',
    arguments: {
      subclassesOnly: 'not for a union of one, or for heirs that only join several such unions',
      withPropertiesOnly: 'only if the union has properties',
      oneOfOnly: 'only for a "oneOf"',
      firstCompositionOnly: 'not if the union has an "allOf" beside it',
      unlessMerging: 'not if the union has an "allOf" with an inline member beside it',
    },
    find: (api, row) =>
      closersOf(api, loop => {
        const parent = discriminatedParent(loop);
        if (parent === undefined || (row.oneOfOnly && !parent.keys.includes('oneOf'))) return false;
        if (row.subclassesOnly && !makesSubclasses(parent, loop)) return false;
        if (row.firstCompositionOnly && parent.keys.includes('allOf')) return false;
        if (row.unlessMerging && entries(parent, 'allOf').some(({ ref }) => ref === undefined)) return false;
        return !row.withPropertiesOnly || entries(parent, 'properties').length > 0;
      }),
  }),

  'list-of-itself': trait({
    kind: 'unsupported',
    summary: 'A list whose items lead back to the list, with no object or map on the way.',
    cure: 'Make the items an object that holds the inner list, which changes the wire format, or write "items: {}"',
    find: api =>
      cyclicGroups(schemasWith(api, 'items').filter(leadsFurther), madeOf)
        .flatMap(group => group.filter(({ key }) => key === 'items').slice(0, 1))
        .map(items => ({
          at: items.ref === undefined ? at(items) : at(items, '$ref'),
          what: `${describe(items.parent ?? items, items)} is a list of itself`,
        })),
  }),

  'union-inside-itself': trait({
    kind: 'unsupported',
    summary: 'A named union with an inline member that refers back to it.',
    cure: 'Move that member to a named schema',
    *find(api) {
      for (const { body: union } of namedSchemas(api)) {
        if (union === undefined || unionMembers(union).length < 2) continue;
        const inner = referrers(api)
          .get(union)
          ?.find(referrer => closest(referrer, above => above === union));
        if (inner)
          yield { at: at(inner, '$ref'), what: 'This $ref leads to the union in whose inline member it stands' };
      }
    },
  }),

  'endless-object': trait({
    kind: 'unsupported',
    summary: 'An object that needs a value of its own type, through required properties alone.',
    cure: 'Take the property out of "required"',
    // Every loop passes through a `$ref`, so the search starts at their targets.
    find: api =>
      cyclicGroups(referrers(api).keys(), schema => neededBy(api, schema))
        .flatMap(group => group.filter(({ target, parent }) => target && parent?.key === 'properties').slice(-1))
        .map(property => ({
          at: at(property),
          what: `The required property ${quote(property.key)} leads back to its own object, which no value can satisfy`,
        })),
  }),
};
