import { isObject } from '../document/json';
import { entries, isInline, type Node } from '../document/node';

export const UNIONS = ['oneOf', 'anyOf'] as const;
export const COMPOSITIONS = ['allOf', ...UNIONS] as const;

export type Composition = (typeof COMPOSITIONS)[number];

/** Whether it has a list of schemas under any keyword. Few have, so this is a quick way to rule out a composition. */
export function hasSchemaList({ children }: Node): boolean {
  return children.some(({ kind }) => kind === 'SchemaList');
}

export function unionMembers(schema: Node): Node[] {
  if (!hasSchemaList(schema)) return [];
  return [...entries(schema, 'oneOf'), ...entries(schema, 'anyOf')];
}

/** What a schema is made of: the target of its `$ref` and the members of its `allOf`, `oneOf` and `anyOf`. */
export function parts(schema: Node): Node[] {
  const members = COMPOSITIONS.flatMap(keyword => entries(schema, keyword));
  return schema.target === undefined ? members : [schema.target, ...members];
}

/** The schema in whose list, under one of the keywords, the node is written. */
export function composedInto(member: Node, keywords: readonly string[] = COMPOSITIONS): Node | undefined {
  const list = member.parent;
  return list?.kind === 'SchemaList' && keywords.includes(list.key) && isInline(list) ? list.parent : undefined;
}

export function hasDiscriminator(schema: Node): boolean {
  const { discriminator } = schema.fields;
  return typeof discriminator === 'string' || isObject(discriminator);
}
