// How a value fits a schema, as a compiler sees that when the value is a literal and the schema has become a type.
import { jsonTypeOf } from '../../document/forms';
import { canonicalJson, isList, isObject, type JsonObject, keysOf } from '../../document/json';
import { child, entries, type Node } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { mergedParts, mergedProperties } from '../../schema/merging';
import { hasType, typesBesidesNull } from '../../schema/types';
import { coreOf, isNullMember, type Sort, sortOf, valuesOf } from './sorts';

/** What a value has, in words that follow "that". The first three are invalid, and some types refuse the others too. */
export const MISFITS = {
  type: 'has a value of another type',
  value: 'has a value which its enum lacks',
  missing: 'lacks a required value',
  defaulted: 'leaves out a property which has a default',
  long: 'has an integer of 64 bits',
  unknown: 'has a property which its schema lacks',
  defaultedByReference: 'leaves out a property whose $ref has a default',
  literal: 'has a value of an enum or a tuple',
} as const;

export type Misfit = keyof typeof MISFITS;

export const INVALID: readonly Misfit[] = ['type', 'value', 'missing'];

export function admitsNull(schema: Node): boolean {
  return schema.fields.nullable === true || hasType(schema.fields, 'null') || unionMembers(schema).some(isNullMember);
}

export function isLong({ fields: { format } }: Node): boolean {
  return format === 'int64' || format === 'uint64';
}

const JSON_TYPES: { readonly [S in Sort]?: string } = {
  integer: 'number',
  number: 'number',
  boolean: 'flag',
  object: 'object',
  free: 'object',
  map: 'object',
  list: 'list',
  null: 'null',
};

function inProperties(value: JsonObject, schema: Node, depth: number): Misfit[] {
  const properties = mergedProperties(schema);
  const required = mergedParts(schema).flatMap(({ fields }) => (isList(fields.required) ? fields.required : []));
  const ofKnown = properties.flatMap((property): Misfit[] => {
    if (Object.hasOwn(value, property.key)) return misfitsOf(value[property.key], property, depth);
    if (property.keys.includes('default')) return ['defaulted'];
    if (property.target?.keys.includes('default') === true) return ['defaultedByReference'];
    return required.includes(property.key) ? ['missing'] : [];
  });
  const others = keysOf(value).filter(name => !properties.some(({ key }) => key === name));
  if (properties.length > 0) return others.length > 0 ? [...ofKnown, 'unknown'] : ofKnown;
  const values = child(schema, 'additionalProperties');
  return values?.kind === 'Schema' ? others.flatMap(name => misfitsOf(value[name], values, depth)) : [];
}

function inItems(value: readonly unknown[], schema: Node, depth: number): Misfit[] {
  const [first, rest] = [entries(schema, 'prefixItems'), child(schema, 'items')];
  const ofItems = value.flatMap((item, index) => {
    const own = first[index] ?? rest;
    return own?.kind === 'Schema' ? misfitsOf(item, own, depth) : [];
  });
  return first.length === 0 ? ofItems : [value.length < first.length ? 'missing' : 'literal', ...ofItems];
}

/** Those of the member that takes the value best. A key of another member is no stranger there. */
function inUnion(value: unknown, union: Node, depth: number): Misfit[] {
  const weightOf = (misfits: readonly Misfit[]): number =>
    misfits.reduce((sum, each) => sum + (each === 'type' ? 100 : INVALID.includes(each) ? 10 : 1), 0);
  const all = unionMembers(union).map(member => misfitsOf(value, member, depth).filter(each => each !== 'unknown'));
  return all.sort((a, b) => weightOf(a) - weightOf(b))[0] ?? [];
}

function hasOneOfTypes(value: unknown, schema: Node): boolean {
  const type = isList(value) ? 'array' : typeof value;
  return typesBesidesNull(schema.fields).some(each => each === type || (each === 'integer' && type === 'number'));
}

/** Defaults are shallow, and a union that holds itself must end. */
const MAX_DEPTH = 6;

export function misfitsOf(value: unknown, schema: Node, depth = 0): Misfit[] {
  const { core } = coreOf(schema);
  const sort = sortOf(core);
  if (core.ref !== undefined || depth > MAX_DEPTH) return [];
  if (value === null && (admitsNull(schema) || admitsNull(core))) return [];
  if (unionMembers(core).length > 0) return inUnion(value, core, depth + 1);
  const values = sort === 'list' ? undefined : valuesOf(core);
  if (values !== undefined) {
    const isListed = value === null || values.some(each => canonicalJson(each) === canonicalJson(value));
    return isListed ? ['literal'] : ['value'];
  }
  if (sort === 'any') return [];
  if (sort === 'union') return hasOneOfTypes(value, core) ? [] : ['type'];
  if (jsonTypeOf(value) !== (JSON_TYPES[sort] ?? 'text')) return ['type'];
  if (isList(value)) return inItems(value, core, depth + 1);
  if (isObject(value)) return inProperties(value, core, depth + 1);
  return typeof value === 'number' && isLong(core) ? ['long'] : [];
}
