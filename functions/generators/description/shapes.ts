import { type Api, schemasWith } from '../../document/api';
import { child, entries, type Node, resolve } from '../../document/node';
import { unionMembers } from '../../schema/composition';
import { mergedProperties, unwrap } from '../../schema/merging';
import { isOnlyNull } from '../../schema/nullability';
import { getPrimaryType } from '../../schema/types';

/** The schemas with a keyword that are no `$ref`, beside which generators read nothing. */
export function schemasStating(api: Api, keyword: string): Node[] {
  return schemasWith(api, keyword).filter(({ ref }) => ref === undefined);
}

/** The members of a union besides null, if there are several. */
export function choicesOf(schema: Node): readonly Node[] {
  const all = unionMembers(schema);
  const members = all.length > 1 ? all.filter(member => !isOnlyNull(resolve(member))) : all;
  return members.length > 1 ? members : [];
}

/** What the items of a list stand for. */
export function itemsOf(schema: Node): Node | undefined {
  const items = schema.type === 'array' ? child(schema, 'items') : undefined;
  return items && unwrap(items);
}

export function isEnum({ keys }: Node): boolean {
  return keys.includes('enum');
}

/** Whether a schema is an object of its own, even an empty one: no enum, no union, and no mere wrapper of a `$ref`. */
export function isObjectType(schema: Node): boolean {
  if (typeof schema.type === 'string' && schema.type !== 'object') return false;
  const members = entries(schema, 'allOf');
  if (isEnum(schema) || unionMembers(schema).length > 0) return false;
  if (members.length === 1 && members[0]?.ref !== undefined && !schema.keys.includes('properties')) return false;
  const type = getPrimaryType(schema.fields);
  return type === undefined ? members.length > 0 || schema.keys.includes('properties') : type === 'object';
}

/** Whether a schema needs a class: it has properties, or joins or chooses among several schemas. */
export function isClass(schema: Node): boolean {
  if (schema.children.length === 0 || schema.ref !== undefined || schema.type === 'array') return false;
  return (
    entries(schema, 'properties').length > 0 || choicesOf(schema).length > 0 || entries(schema, 'allOf').length > 1
  );
}

/** Whether a named schema is more than another word for a list, a map or a scalar. */
export function isModel(schema: Node): boolean {
  if (schema.ref !== undefined) return false;
  return isClass(schema) || isEnum(schema) || unionMembers(schema).length + entries(schema, 'allOf').length > 0;
}

/** Whether a value of the schema can never be just any text. */
export function isStructured(schema: Node | undefined): boolean {
  if (schema === undefined) return false;
  const body = unwrap(schema);
  const members = unionMembers(body);
  if (members.length > 0) {
    return members.every(member => unionMembers(unwrap(member)).length === 0 && isStructured(member));
  }
  const type = getPrimaryType(body.fields);
  return type === undefined ? mergedProperties(body).length > 0 || 'items' in body.fields : type !== 'string';
}

/** Whether a value is a number, or text that reads as one. */
export function isNumeric(value: unknown): boolean {
  return (
    typeof value === 'number' || (typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value)))
  );
}
