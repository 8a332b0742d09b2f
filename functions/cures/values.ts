// Cures for enums, defaults and the keywords of plain values.
import type { Api } from '../document/api';
import { canonicalAt, isList, type JsonObject } from '../document/json';
import { child, type Node, type Place, resolve } from '../document/node';
import { textAt } from '../document/written';
import { cloneWith, pickItems } from '../edit/data';
import { isNumeric } from '../generators/description/shapes';
import { isMarkedNullable, sortBehind, valuesOf } from '../generators/shapes/sorts';
import { describe, snippet } from '../report/text';
import { composedInto, unionMembers } from '../schema/composition';
import { getPrimaryType, ownNullKeyword } from '../schema/types';
import { firstOfEach } from '../support/collections';
import { changing, type Cure, faithful, loosening, type Remedy, removingKeys, setting, valueOf } from './cure';

/** The lists that have an entry for each value of an enum. */
const BESIDE_VALUES = ['x-enum-varnames', 'x-enumNames', 'x-enum-descriptions'];

/** A type, with null as the version spells it. */
export function typeFields({ version }: Api, type: string | undefined, isNullable: boolean): JsonObject {
  const keyword = ownNullKeyword(version);
  if (type === undefined || !isNullable) return { type };
  return keyword === undefined ? { type: [type, 'null'] } : { type, [keyword]: true };
}

/** The one type of all these values besides null. */
export function typeOfValues(values: readonly unknown[]): string | undefined {
  const others = values.filter(value => value !== null);
  if (others.length > 0 && others.every(Number.isInteger)) return 'integer';
  const [type, another] = new Set(others.map(value => (isList(value) ? 'array' : typeof value)));
  return another === undefined ? type : undefined;
}

function allValuesOf({ fields }: Node): readonly unknown[] {
  return isList(fields.enum) ? fields.enum : 'const' in fields ? [fields.const] : [];
}

function isNullable(api: Api, schema: Node): boolean {
  return isMarkedNullable(schema, api.version < '3.1');
}

export function flagIn(text: string): boolean | undefined {
  return /^(?:true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
}

function typing(schema: Node, fields: JsonObject): Remedy | undefined {
  return changing(schema, fields, `gave ${describe(schema)} ${snippet(fields)}`);
}

export const constAsEnum = faithful(({ use: { schema } }) => {
  if (!('const' in schema.fields) || 'enum' in schema.fields) return undefined;
  return changing(
    schema,
    { const: undefined, enum: [schema.fields.const] },
    `wrote the "const" of ${describe(schema)} as an "enum"`,
  );
});

export const typeTheEnum = faithful(({ api, use: { schema } }) => {
  const values = allValuesOf(schema);
  const type = 'type' in schema.fields ? undefined : typeOfValues(values);
  return type === undefined ? undefined : typing(schema, typeFields(api, type, values.includes(null)));
});

/** For an enum none of whose values has the type beside it, so that it accepts nothing as it stands. */
export const retypeTheEnum: Cure = ({ api, use: { schema } }) => {
  const type = typeOfValues(allValuesOf(schema));
  return type === undefined ? undefined : typing(schema, typeFields(api, type, isNullable(api, schema)));
};

export const quoteValues = faithful(({ use: { schema } }) => {
  const values = schema.fields.enum;
  if (getPrimaryType(schema.fields) !== 'string' || !isList(values)) return undefined;
  const edits = values.flatMap((value, index) => {
    const place = { node: schema, keys: ['enum', String(index)] };
    return typeof value === 'number' || typeof value === 'boolean' ? setting(place, textAt(place), '').edits : [];
  });
  return edits.length === 0 ? undefined : { edits, note: `put the values of ${describe(schema)} in quotes` };
});

/** Leaves the type of the values. */
export function withoutEnum(api: Api, schema: Node): Remedy | undefined {
  const values = allValuesOf(schema);
  if (values.length === 0) return undefined;
  const typed = 'type' in schema.fields ? {} : typeFields(api, typeOfValues(values), values.includes(null));
  const gone = Object.fromEntries(['enum', 'const', ...BESIDE_VALUES].map(key => [key, undefined]));
  return loosening(
    schema,
    changing(schema, { ...gone, ...typed }, `removed the list of values from ${describe(schema)}`),
  );
}

export const dropEnum: Cure = ({ api, use }) => withoutEnum(api, use.schema);

/** The null of a union before 3.1 needs a type, and that of another member adds none to the union. */
export const typeTheNull = faithful(({ api, use: { schema } }) => {
  const others = unionMembers(composedInto(schema) ?? schema).map(member => getPrimaryType(resolve(member)?.fields));
  const type = others.find(each => each !== undefined && each !== 'array') ?? 'string';
  return 'type' in schema.fields ? undefined : typing(schema, typeFields(api, type, true));
});

export const dropRepeatedValues = faithful(({ node, key }) => {
  const list = node.fields[key];
  if (!isList(list)) return undefined;
  const kept = new Set(firstOfEach([...list.keys()], index => canonicalAt(list, index)));
  const lists = [key, ...(key === 'enum' ? BESIDE_VALUES : [])].filter(name => isList(node.fields[name]));
  const changes = lists.map(
    name => [name, pickItems(node.fields[name] as unknown[], index => kept.has(index))] as const,
  );
  return changing(node, Object.fromEntries(changes), `removed the repeats from "${key}" in ${describe(node)}`);
});

export const enumOntoItems: Cure = ({ node }) => {
  const list = node.kind === 'Schema' ? node : resolve(child(node, 'schema'));
  const items = child(list, 'items');
  if (list === undefined) return undefined;
  const values = valuesOf(list) ?? [];
  const isPlain = items?.ref === undefined && values.every(value => typeof value !== 'object');
  if (!isPlain || (items && valuesOf(items)) !== undefined) return removingKeys(list, 'enum', 'const');
  const moved = cloneWith(items?.value, { type: typeOfValues(values), enum: values });
  return changing(
    list,
    { enum: undefined, const: undefined, items: moved },
    `moved the "enum" of ${describe(list)} to its items`,
  );
};

export const widenTo64Bits = faithful(({ use: { schema } }) => typing(schema, { format: 'int64' }));

/** Without the bound, only the format says that 32 bits are too few. */
export const dropLargeBounds: Cure = ({ use: { schema } }) => {
  const { fields } = schema;
  const changes: Record<string, unknown> = {};
  for (const [bound, exclusive] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    const value = fields[bound];
    if (typeof value !== 'number' || (Number.isInteger(value) && Math.abs(value) <= 2 ** 31)) continue;
    changes[bound] = undefined;
    if (typeof fields[exclusive] === 'boolean') changes[exclusive] = undefined;
    if (
      Math.abs(value) > 2 ** 31 &&
      Math.abs(value) <= 2 ** 63 &&
      getPrimaryType(fields) === 'integer' &&
      !('format' in fields)
    )
      changes.format = 'int64';
  }
  return loosening(schema, changing(schema, changes, `removed a bound of ${describe(schema)}`));
};

/** The same value in the type that its schema asks for, if it has such a form. */
function converted(place: Place, schema: Node): unknown {
  const [value, sort] = [valueOf(place), sortBehind(schema)];
  if (typeof value === 'object') return undefined;
  const text = textAt(place);
  if (sort === 'string') return text;
  if (sort === 'boolean') return flagIn(text);
  if (sort === 'enum') return valuesOf(resolve(schema) ?? schema)?.find(each => each === text);
  const isNumber =
    isNumeric(value) && (sort === 'number' || (sort === 'integer' && Number.isSafeInteger(Number(value))));
  return isNumber ? Number(value) : undefined;
}

export const convertDefault = faithful(({ node, place, value }) => {
  const fitting = converted(place, node);
  return fitting === undefined || fitting === value ? undefined : typing(node, { default: fitting });
});
