// Lists and maps, by what they hold, and keywords that belong to another type than their schema's.
import type { Api } from '../../document/api';
import { child, entries, type Node, pathOf, rareField } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { shape } from '../shapes/shape';
import { choicesOf } from '../description/shapes';
import { coreOf, SCALARS, isMarkedNullable, isNullMember, type Sort, sortBehind, sortOf, SORTS } from '../shapes/sorts';

/** The sorts that get a type of their own, so that it matters whether they are named. */
const MODELS: readonly Sort[] = ['enum', 'object', 'union'];

/** The sorts for which null was tried among the elements. Any other scalar is like a string in that. */
const NULLABLE: readonly Sort[] = ['enum', 'object', 'list', 'map', 'any'];

function mayBeNull(element: Node, core: Node, { version }: Api): boolean {
  const members = [...entries(element, 'anyOf'), ...entries(element, 'oneOf')];
  return isMarkedNullable(core, version < '3.1') || (element !== core && members.some(isNullMember));
}

/** What a list's items or a map's values are, in the plural. */
function elementsOf(element: Node, api: Api): string {
  const { core, isReferred } = coreOf(element);
  // Generators take what refers into a path for any value.
  const sort = isReferred && pathOf(core)[0] === 'paths' ? 'any' : sortOf(core);
  if (sort !== 'union' && sort !== 'null' && mayBeNull(element, core, api))
    return `${SORTS[NULLABLE.includes(sort) ? sort : sort === 'free' ? 'map' : 'string'][1]} that may be null`;
  const inner =
    sort === 'list' ? child(core, 'items') : sort === 'map' ? child(core, 'additionalProperties') : undefined;
  if (sort === 'map' && inner?.value === true) return 'maps with "additionalProperties: true"';
  const innerSort = inner && sortBehind(inner);
  if (innerSort === 'object' || innerSort === 'enum' || (innerSort === 'any' && sort === 'map'))
    return `${SORTS[sort][1]} of ${SORTS[innerSort][1]}`;
  if (sort === 'union' && core.keys.includes('anyOf')) return 'unions by "anyOf"';
  if (sort === 'union' && isReferred && choicesOf(core).every(member => SCALARS.includes(sortBehind(member))))
    return 'named unions of plain values';
  return `${isReferred && MODELS.includes(sort) ? 'named ' : ''}${SORTS[sort][1]}`;
}

function isArray(schema: Node): boolean {
  if (typeof schema.type === 'string' && schema.type !== 'array') return false;
  return sortOf(schema) === 'list';
}

function holdsObjects(list: Node): boolean {
  const items = child(list, 'items');
  return items !== undefined && sortBehind(items) === 'object';
}

function hasProperties(schema: Node): boolean {
  return entries(schema, 'properties').length > 0;
}

function rowOfMap(schema: Node, api: Api): string | undefined {
  const values = child(schema, 'additionalProperties');
  if (values === undefined || values.value === false || sortOf(schema) !== 'map') return undefined;
  return values.value === true ? 'a map with "additionalProperties: true"' : `a map of ${elementsOf(values, api)}`;
}

/** Beside properties, the plain values are all alike. */
function rowOfOpenObject(schema: Node): string | undefined {
  const values = child(schema, 'additionalProperties');
  if (values === undefined || values.value === false || sortOf(schema) !== 'object') return undefined;
  const sort = sortBehind(values);
  const isToldApart = [...MODELS, 'any', 'list', 'map', 'free', 'date-time'].includes(sort);
  return `an object with ${isToldApart ? SORTS[sort][1] : 'plain values'} as additional properties`;
}

function rowOfTuple(schema: Node): string | undefined {
  if (entries(schema, 'prefixItems').length === 0) return undefined;
  const rest = rareField(schema, 'items');
  return rest === undefined ? 'a tuple' : rest === false ? 'a tuple with "items: false"' : 'a tuple with further items';
}

export const LIST_TRAITS = {
  'list-of': shape({
    summary: 'A list whose items the generator cannot have in that position.',
    cure: 'Write "items: {}" or a plainer schema for its items, which loosens its type and keeps the wire format',
    keywords: ['items'],
    rowOf(schema, api) {
      const items = child(schema, 'items');
      const isPlain = items?.kind === 'Schema' && isArray(schema) && !schema.keys.includes('prefixItems');
      return isPlain ? `a list of ${elementsOf(items, api)}` : undefined;
    },
  }),

  'map-of': shape({
    summary: 'A map whose values the generator cannot have in that position.',
    cure: 'Remove its "additionalProperties", which loosens its type and keeps the wire format',
    keywords: ['additionalProperties'],
    rowOf: rowOfMap,
  }),

  'open-object': shape({
    summary: 'An object that has both "properties" and "additionalProperties".',
    cure: 'Remove "additionalProperties", which keeps the wire format',
    keywords: ['additionalProperties'],
    isAtKeyword: true,
    rowOf: rowOfOpenObject,
  }),

  'object-with-list': shape({
    summary: 'An object with a list among its properties, where the generator takes the object apart.',
    cure: 'Give each property a parameter of its own, which keeps the wire format if the object is exploded',
    keywords: ['properties'],
    rowOf(schema) {
      const cores = entries(schema, 'properties').map(property => coreOf(property).core);
      if (cores.some(isArray)) return 'an object with a list';
      return cores.flatMap(unionMembers).some(member => sortBehind(member) === 'list')
        ? 'an object with a union that has a list'
        : undefined;
    },
  }),

  'patterned-object': shape({
    summary: 'An object with "patternProperties".',
    cure: 'Write "additionalProperties" in their place',
    keywords: ['patternProperties'],
    isAtKeyword: true,
    rowOf: schema => `${hasProperties(schema) ? 'an object' : 'a map'} with "patternProperties"`,
  }),

  tuple: shape({
    summary: 'A list with "prefixItems".',
    cure: 'Write "items" in their place, with a schema that fits every item',
    keywords: ['prefixItems'],
    isAtKeyword: true,
    rowOf: rowOfTuple,
  }),

  'list-without-items': shape({
    summary: 'A list without "items".',
    cure: 'Add them beside "type", or "items: {}" for any values',
    keywords: ['type'],
    types: ['array', undefined],
    isAtKeyword: true,
    rowOf(schema) {
      const { keys } = schema;
      if (!isArray(schema) || keys.includes('items') || keys.includes('prefixItems') || keys.includes('allOf'))
        return undefined;
      if (keys.includes('enum')) return 'a list without "items" but with an "enum"';
      return `a list without "items"${keys.includes('additionalProperties') ? ' but with "additionalProperties"' : ''}`;
    },
  }),

  'items-without-type': shape({
    summary: 'A schema that has "items", though its "type" is missing or not "array".',
    cure: 'Write "type: array" beside them, or remove them',
    keywords: ['items'],
    isAtKeyword: true,
    rowOf(schema) {
      if (isArray(schema)) return schema.keys.includes('type') ? undefined : 'a list without a type';
      const sort = sortOf(schema);
      return sort === 'string' || sort === 'free' ? `${SORTS[sort][0]} with "items"` : undefined;
    },
  }),

  'list-with-properties': shape({
    summary: 'A list that also has "properties".',
    cure: 'Remove them, or correct the type',
    keywords: ['properties'],
    isAtKeyword: true,
    rowOf: schema =>
      isArray(schema) && hasProperties(schema)
        ? `a list of ${holdsObjects(schema) ? 'objects' : 'plain values'} with "properties"`
        : undefined,
  }),

  'string-with-properties': shape({
    summary: 'A string that also has "properties".',
    cure: 'Remove them, or correct the type',
    keywords: ['properties'],
    isAtKeyword: true,
    rowOf: schema => (schema.type === 'string' && hasProperties(schema) ? 'a string with "properties"' : undefined),
  }),

  'list-with-additional-properties': shape({
    summary: 'A list that also has "additionalProperties", and is taken for a map.',
    cure: 'Remove them',
    keywords: ['additionalProperties'],
    isAtKeyword: true,
    rowOf: schema =>
      schema.fields.additionalProperties !== false && schema.keys.includes('items') && isArray(schema)
        ? 'a list with "additionalProperties"'
        : undefined,
  }),

  'unique-items': shape({
    summary: 'A list with "uniqueItems", which becomes a set where the code expects a list.',
    cure: 'Remove that',
    keywords: ['uniqueItems'],
    isAtKeyword: true,
    rowOf(schema) {
      const items = schema.fields.uniqueItems === true ? child(schema, 'items') : undefined;
      const sort = items && sortBehind(items);
      return sort && `a set of ${['object', 'enum', 'binary'].includes(sort) ? SORTS[sort][1] : 'plain values'}`;
    },
  }),
};
