// What a schema is at first sight, which is the first thing that decides its shape.
import { isList } from '../../document/json';
import { entries, type Node, rareField, resolve } from '../../document/node';
import { COMPOSITIONS, hasSchemaList, unionMembers } from '../../schema/composition';
import { mergedParts } from '../../schema/merging';
import { isOnlyNull } from '../../schema/nullability';
import { typesBesidesNull } from '../../schema/types';
import { memoize } from '../../support/memoize';

/** Each sort in the words of the table, for one value and for several. */
export const SORTS = {
  any: ['a schema without a type', 'any values'],
  null: ['a schema of null alone', 'nulls'],
  string: ['a string', 'strings'],
  integer: ['an integer', 'integers'],
  number: ['a number', 'numbers'],
  boolean: ['a boolean', 'booleans'],
  date: ['a date', 'dates'],
  'date-time': ['a date-time', 'date-times'],
  uuid: ['a UUID', 'UUIDs'],
  uri: ['a URI', 'URIs'],
  binary: ['a binary string', 'binary strings'],
  enum: ['an enum', 'enums'],
  object: ['an object', 'objects'],
  free: ['an object without properties', 'objects without properties'],
  map: ['a map', 'maps'],
  list: ['a list', 'lists'],
  union: ['a union', 'unions'],
} as const;

export type Sort = keyof typeof SORTS;

/** The formats that make a sort of their own. */
export const FORMATTED: readonly Sort[] = ['date', 'date-time', 'uuid', 'uri', 'binary'];

export const SCALARS: readonly Sort[] = ['string', 'integer', 'number', 'boolean'];

export function isNullMember(member: Node): boolean {
  return isOnlyNull(resolve(member));
}

const onlyMemberOf = memoize((schema: Node): Node | undefined => {
  const members = COMPOSITIONS.flatMap(keyword => entries(schema, keyword));
  const [only, another] = members.length > 1 ? members.filter(member => !isNullMember(member)) : members;
  return another === undefined ? only : undefined;
});

/** The one member of a composition that adds nothing to it, but perhaps null. */
export function wrappedBy(schema: Node): Node | undefined {
  const { keys } = schema;
  return !hasSchemaList(schema) || keys.includes('properties') || keys.includes('items')
    ? undefined
    : onlyMemberOf(schema);
}

/** Real chains are far shorter, and a loop must end. */
const MAX_WRAPPERS = 16;

/** What a schema stands for, through `$ref`s and wrappers, and whether one of those `$ref`s led there. */
export function coreOf(schema: Node): { core: Node; isReferred: boolean } {
  let [core, isReferred] = [schema, false];
  for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
    const next = core.ref === undefined ? wrappedBy(core) : core.target;
    if (next === undefined) break;
    isReferred ||= core.ref !== undefined;
    core = next;
  }
  return { core, isReferred };
}

/** The values of an `enum` or a `const` besides null, if there is either. */
export function valuesOf(schema: Node): readonly unknown[] | undefined {
  const all = rareField(schema, 'enum') ?? (schema.keys.includes('const') ? [schema.fields.const] : undefined);
  if (!isList(all) || all.length === 0) return undefined;
  return all.includes(null) ? all.filter(value => value !== null) : all;
}

function sortOfString(schema: Node): Sort {
  if (valuesOf(schema) !== undefined) return 'enum';
  const format = rareField(schema, 'format') as Sort;
  return FORMATTED.includes(format) ? format : 'string';
}

function sortOfObject(schema: Node): Sort {
  if (entries(schema, 'properties').length > 0) return 'object';
  return (rareField(schema, 'additionalProperties') ?? false) === false ? 'free' : 'map';
}

function sortWithoutType(schema: Node): Sort {
  const { keys } = schema;
  if (keys.includes('properties') || keys.includes('additionalProperties')) return sortOfObject(schema);
  if (keys.includes('items')) return 'list';
  const values = valuesOf(schema);
  return values !== undefined && values.length > 0 && values.every(value => typeof value === 'string') ? 'enum' : 'any';
}

function ownSort(schema: Node): Sort {
  const written = schema.type;
  const types = typeof written === 'string' || written === undefined ? undefined : typesBesidesNull(schema.fields);
  if (types !== undefined && types.length > 1) return 'union';
  const type = types === undefined ? written : types[0];
  if (type === 'integer' || type === 'number' || type === 'boolean') return type;
  if (type === 'string') return sortOfString(schema);
  if (type === 'object') return sortOfObject(schema);
  if (type === 'array') return 'list';
  // An enum of null has rows of its own, and an unquoted null is no type at all.
  const isNull = written !== null && (written !== undefined || !schema.keys.includes('enum')) && isOnlyNull(schema);
  return isNull ? 'null' : sortWithoutType(schema);
}

/** The sort of a schema that is neither a `$ref` nor a wrapper. */
export function sortOf(core: Node): Sort {
  if (!hasSchemaList(core)) return ownSort(core);
  if (!core.keys.includes('properties') && unionMembers(core).length > 0) return 'union';
  if (!core.keys.includes('allOf')) return ownSort(core);
  const sorts = mergedParts(core).map(ownSort);
  return sorts.includes('object') ? 'object' : (sorts.find(sort => sort !== 'any') ?? 'object');
}

export function sortBehind(schema: Node): Sort {
  return sortOf(coreOf(schema).core);
}

/** Whether the schema itself admits null: by `nullable` before 3.1, or by a list of types. */
export function isMarkedNullable(schema: Node, hasNullableKeyword: boolean): boolean {
  if (hasNullableKeyword) return rareField(schema, 'nullable') === true;
  const { type } = schema;
  return isList(type) && type.includes('null');
}
