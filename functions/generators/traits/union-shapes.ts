// Unions, by what their members are, and lists of types.
import type { Api } from '../../document/api';
import { isList } from '../../document/json';
import { child, entries, type Node } from '../../document/node';
import { hasDiscriminator, unionMembers, UNIONS } from '../../schema/composition';
import { getPrimaryType, typesBesidesNull } from '../../schema/types';
import { shape } from '../shapes/shape';
import { coreOf, isNullMember, type Sort, sortBehind, sortOf, valuesOf } from '../shapes/sorts';

type Group = 'scalar' | 'enum' | 'object' | 'list' | 'map' | 'any';

interface Member {
  readonly core: Node;
  readonly isReferred: boolean;
  readonly group: Group;
}

const GROUPS: { readonly [S in Sort]?: Group } = {
  enum: 'enum',
  object: 'object',
  list: 'list',
  map: 'map',
  free: 'map',
  union: 'object',
  any: 'any',
};

function memberOf(written: Node): Member {
  const { core, isReferred } = coreOf(written);
  return {
    core,
    isReferred,
    group: valuesOf(core) === undefined || sortOf(core) === 'boolean' ? (GROUPS[sortOf(core)] ?? 'scalar') : 'enum',
  };
}

function ofEnums(members: readonly Member[]): string {
  const types = new Set(members.flatMap(({ core }) => valuesOf(core) ?? []).map(value => typeof value));
  if (types.size > 1) return 'enums of several types';
  const ofNumbers = types.has('string') ? '' : ' of numbers';
  if (members.some(({ isReferred }) => isReferred)) return `named enums${ofNumbers}`;
  if (ofNumbers !== '' || !members.every(({ core }) => core.keys.includes('const'))) return `inline enums${ofNumbers}`;
  return members.every(({ core }) => core.keys.includes('type')) ? 'constants' : 'constants without a type';
}

const MAPPED = 'named objects with a mapping';

function ofObjects(union: Node, members: readonly Member[]): string {
  const objects = members.every(({ isReferred }) => isReferred) ? 'named objects' : 'inline objects';
  return objects === 'named objects' && child(union, 'discriminator')?.keys.includes('mapping') === true
    ? MAPPED
    : objects;
}

function ofScalars(members: readonly Member[]): string {
  const types = members.map(({ core }) => getPrimaryType(core.fields) ?? 'string');
  if (new Set(types).size === types.length) return 'plain values';
  return members.some(({ group }) => group === 'enum') ? 'enums and strings' : 'plain values of one type';
}

/** The members in a few words. A member that does harm by itself has a row of its own. */
function membersOf(union: Node, members: readonly Member[]): string | undefined {
  const count = (...groups: readonly Group[]): number => members.filter(({ group }) => groups.includes(group)).length;
  const areAll = (...groups: readonly Group[]): boolean => count(...groups) === members.length;
  if (count('any') > 0) return undefined;
  if (areAll('enum')) return ofEnums(members);
  if (areAll('object')) return ofObjects(union, members);
  if (areAll('scalar', 'enum')) return ofScalars(members);
  if (count('list') > 1) return 'several lists';
  if (count('map') > 1) return 'several maps';
  if (count('object') > 0) return count('list') > 0 ? 'objects and a list' : 'objects and other values';
  return count('list') > 0 ? 'plain values and a list' : 'plain values and a map';
}

function keywordOf(schema: Node): string | undefined {
  return UNIONS.find(keyword => entries(schema, keyword).length > 0);
}

function named(keyword: string): string {
  return keyword === 'oneOf' ? 'a "oneOf"' : 'an "anyOf"';
}

function choicesIn(schema: Node): Member[] {
  return unionMembers(schema)
    .filter(member => !isNullMember(member))
    .map(memberOf);
}

function rowOfUnion(schema: Node, { version }: Api): string | undefined {
  const keyword = keywordOf(schema);
  // A plain type beside the members settles what the schema is, which has rows of its own.
  const members = sortOf(schema) === 'union' && schema.type !== 'string' ? choicesIn(schema) : [];
  const words = members.length > 1 ? membersOf(schema, members) : undefined;
  const isOrNull = version >= '3.1' && words !== MAPPED && unionMembers(schema).some(isNullMember);
  return keyword && words && `${named(keyword)} of ${words}${isOrNull ? ', or null' : ''}`;
}

function rowOfTypedUnion(schema: Node): string | undefined {
  const [keyword, type] = [keywordOf(schema), getPrimaryType(schema.fields)];
  if (keyword === undefined || type === undefined || sortOf(schema) !== 'union') return undefined;
  const members = choicesIn(schema);
  if (type === 'object')
    return members.every(({ group }) => group === 'object') ? `${named(keyword)} of objects beside a type` : undefined;
  if (type === 'array') return `${named(keyword)} beside "type: array"`;
  const areEnums = members.every(({ group }) => group === 'enum');
  return `${named(keyword)} of ${areEnums ? ofEnums(members) : 'plain values'} beside a type`;
}

function isRequirement({ keys, ref }: Node): boolean {
  return ref === undefined && keys.includes('required') && !keys.includes('properties');
}

function rowOfObjectWithUnion(schema: Node): string | undefined {
  const keyword = keywordOf(schema);
  if (keyword === undefined) return undefined;
  const merged = entries(schema, 'allOf').filter(member => sortBehind(member) === 'object');
  if (merged.length > 0 && !schema.keys.includes('properties'))
    return `an "allOf" of ${merged.some(({ ref }) => ref !== undefined) ? 'a named' : 'an inline'} object beside ${named(keyword)}`;
  if (!schema.keys.includes('properties')) return undefined;
  return `an object with ${named(keyword)} of ${unionMembers(schema).every(isRequirement) ? 'requirements' : 'other objects'}`;
}

function rowOfTypes(schema: Node): string | undefined {
  const { type } = schema;
  if (!isList(type)) return undefined;
  const types = typesBesidesNull(schema.fields);
  if (type.length === 1 && types.length === 1)
    return `a list of the one type ${type[0] === 'object' || type[0] === 'array' ? type[0] : 'of a plain value'}`;
  if (types.length < 2) return undefined;
  if (types.includes('array') && !schema.keys.includes('items'))
    return 'a schema of several types, with "array" among them but no "items"';
  const container = ['object', 'array'].find(each => types.includes(each));
  return `a schema of several types${container === undefined ? '' : `, with "${container}" among them`}`;
}

export const UNION_SHAPE_TRAITS = {
  'union-of': shape({
    summary: 'A union of members that the generator cannot put together, or cannot have in that position.',
    cure: 'Write one schema that fits all its members, or "{}", which loosens its type and keeps the wire format',
    keywords: UNIONS,
    isAtKeyword: true,
    rowOf: rowOfUnion,
  }),

  'type-beside-union': shape({
    summary: 'A union that has a "type" of its own.',
    cure: 'Remove the "type" beside it, or the union',
    keywords: UNIONS,
    isAtKeyword: true,
    rowOf: rowOfTypedUnion,
  }),

  'object-with-union': shape({
    summary: 'An object that has a "oneOf" or "anyOf" beside its "properties", or beside an "allOf".',
    cure: 'Remove the union, which loosens the type and keeps the wire format',
    keywords: UNIONS,
    isAtKeyword: true,
    rowOf: rowOfObjectWithUnion,
  }),

  'empty-union': shape({
    summary: 'A "oneOf" or "anyOf" with no member, or just one that says nothing, in a schema without properties.',
    takesWrappers: true,
    cure: 'List its members, or remove it',
    keywords: UNIONS,
    isAtKeyword: true,
    rowOf(schema) {
      const [only, another] = unionMembers(schema);
      if (only !== undefined && another === undefined && only.keys.length === 0 && !schema.keys.includes('properties'))
        return `${named(keywordOf(schema) ?? '')} of any value alone`;
      const isEmpty = UNIONS.some(keyword => isList(schema.fields[keyword]) && schema.fields[keyword].length === 0);
      if (!isEmpty || schema.keys.includes('properties')) return undefined;
      return `a union without members${hasDiscriminator(schema) ? ' but with a discriminator' : ''}`;
    },
  }),

  'several-types': shape({
    summary: 'A list under "type" that is more than one type and null.',
    cure: 'Write one type, or remove "type", which loosens it and keeps the wire format',
    keywords: ['type'],
    types: [undefined],
    isAtKeyword: true,
    rowOf: (schema, { version }) => (version < '3.1' ? undefined : rowOfTypes(schema)),
  }),
};
