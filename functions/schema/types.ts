import { isList, isObject } from '../document/json';
import { assertVersion, type Version } from '../document/version';

/** A schema as it is written: an object, a boolean, or nothing at all. */
export type SchemaLike = object | boolean | null | undefined;

export const TYPE_NAMES: readonly string[] = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null'];

/** The names under `type`, each once. YAML's unquoted `null` reads as `'null'`. */
export function getSchemaTypes(schema: SchemaLike): string[] {
  const type = isObject(schema) ? schema.type : undefined;
  if (typeof type === 'string') return [type];
  if (type === undefined) return [];
  const names = (isList(type) ? type : [type]).map(name => (name === null ? 'null' : name));
  return [...new Set(names.filter(name => typeof name === 'string'))];
}

export function typesBesidesNull(schema: SchemaLike): string[] {
  return getSchemaTypes(schema).filter(type => type !== 'null');
}

/** The first type besides null. */
export function getPrimaryType(schema: SchemaLike): string | undefined {
  return getSchemaTypes(schema).find(type => type !== 'null');
}

export function hasType(schema: SchemaLike, type: string): boolean {
  return getSchemaTypes(schema).includes(type);
}

/** Whether there is exactly one type besides null. */
export function isSingleType(schema: SchemaLike): boolean {
  return typesBesidesNull(schema).length === 1;
}

/** The keyword that marks a schema nullable before 3.1. */
export function ownNullKeyword(version: Version): 'x-nullable' | 'nullable' | undefined {
  if (version === '2.0') return 'x-nullable';
  return version === '3.0' ? 'nullable' : undefined;
}

/** Whether the schema is marked nullable in the version's own spelling: `x-nullable`, `nullable` or a null type. */
export function isNullable(schema: SchemaLike, version: Version = '3.1'): boolean {
  assertVersion(version);
  const keyword = ownNullKeyword(version);
  return keyword === undefined ? hasType(schema, 'null') : isObject(schema) && schema[keyword] === true;
}
