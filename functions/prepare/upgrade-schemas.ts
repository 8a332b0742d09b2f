// The keywords of a schema, and those that 2.0 writes directly on a parameter, as 3.0 has them.
import { SCHEMA_KEYWORD } from '../cures/leftovers';
import { asText, isList, isObject, type JsonObject, valueAt } from '../document/json';
import { overlaid, pick } from '../edit/data';

/** 3.0 has one type for a schema, so several become an `anyOf`. */
function typeKeywords({ type, items, allOf, anyOf, enum: values }: JsonObject): JsonObject {
  if (type === 'file') return { type: 'string', format: 'binary' };
  if (!isList(type) && type !== 'null') return {};
  const names = [...new Set([type].flat().map(name => name ?? 'null'))];
  const [first, ...others] = names.filter(name => name !== 'null');
  const nullable = names.includes('null') ? { nullable: true } : {};
  if (first === undefined) return names.length === 0 ? {} : { type: 'string', ...nullable, enum: values ?? [null] };
  if (others.length === 0) return { type: first, ...nullable };
  const members = [first, ...others].map((name, index) => ({
    type: name,
    ...(name === 'array' && { items: items ?? {} }),
    ...(index === 0 && nullable),
  }));
  const union =
    anyOf === undefined ? { anyOf: members } : { allOf: [...(isList(allOf) ? allOf : []), { anyOf: members }] };
  return { type: undefined, items: undefined, ...union };
}

export function isTuple({ items }: JsonObject): boolean {
  return isList(items);
}

/** 3.0 has no tuple. Its items may be any of its members, and anything at all if more may follow. */
function itemKeywords(schema: JsonObject): JsonObject {
  const { items, additionalItems: rest, maxItems } = schema;
  if (!isList(items)) return items === undefined && [schema.type].flat().includes('array') ? { items: {} } : {};
  const isBounded = rest === false || (typeof maxItems === 'number' && maxItems <= items.length);
  const members = isBounded ? items : [...items, isObject(rest) ? rest : {}];
  return {
    items: members.length > 1 ? { anyOf: members } : (members[0] ?? {}),
    additionalItems: undefined,
    ...(rest === false && maxItems === undefined && { maxItems: items.length }),
  };
}

/** Takes a schema whose subschemas are converted already. */
export function upgradedSchema(schema: JsonObject): Record<string, unknown> {
  const { discriminator, 'x-nullable': nullable } = schema;
  const listed = overlaid(schema, {
    ...itemKeywords(schema),
    ...(typeof discriminator === 'string' && { discriminator: { propertyName: discriminator } }),
    ...(typeof nullable === 'boolean' && { 'x-nullable': undefined, nullable }),
  });
  return overlaid(listed, typeKeywords(listed));
}

/** Whether a key of a parameter or a header belongs to its schema. */
export function isOfTheSchema(key: string): boolean {
  return SCHEMA_KEYWORD.test(key) || key === 'x-nullable' || key.startsWith('x-enum');
}

const STYLES = new Map([
  ['csv', 'form'],
  ['multi', 'form'],
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
]);

function formatOf(holder: unknown): string {
  return asText(valueAt(holder, 'collectionFormat') ?? 'csv');
}

function isInQueryOrForm({ in: place }: JsonObject): boolean {
  return place === 'query' || place === 'formData';
}

/** Whether a list is joined in a way that 3.0 has no style for: by tabs, or by more than commas in a path or a header. */
export function needsText(holder: JsonObject): boolean {
  const format = formatOf(holder);
  const hasStyle = isInQueryOrForm(holder) ? format !== 'tsv' : !['ssv', 'pipes', 'tsv'].includes(format);
  return holder.type === 'array' && !hasStyle;
}

/** Whether its items are lists, which 3.0 cannot join. */
export function hasInnerList({ type, items }: JsonObject): boolean {
  return type === 'array' && valueAt(items, 'type') === 'array';
}

/** A list is joined by commas unless it says otherwise, which in 3.0 is the default only outside the query. */
export function serialisationOf(holder: JsonObject): JsonObject {
  if (holder.type !== 'array' || !isInQueryOrForm(holder) || needsText(holder)) return {};
  return { style: STYLES.get(formatOf(holder)) ?? 'form', explode: formatOf(holder) === 'multi' };
}

/** The schema of a parameter or a header whose `items` are converted already. What cannot be joined stays as text. */
export function schemaOfKeywords(holder: JsonObject): JsonObject {
  if (needsText(holder)) return { type: 'string' };
  const schema = upgradedSchema(pick(holder, isOfTheSchema));
  if (hasInnerList(holder)) return overlaid(schema, { items: { type: 'string' }, default: undefined, enum: undefined });
  if (isObject(schema.items)) Reflect.deleteProperty(schema.items, 'collectionFormat');
  return schema;
}
