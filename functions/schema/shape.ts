import type { Api } from '../document/api';
import { canonicalJson, isList, isObject, type JsonObject, keysOf } from '../document/json';
import { allEntries, at, child, type Node } from '../document/node';
import { resolveSource, splitRef } from '../document/sources';
import { isLongInteger, textAt } from '../document/written';
import { COMPOSITIONS } from './composition';
import { ENUM_NAMES, enumNamesBy } from './extensions';
import { significantKeywords } from './significance';
import { getSchemaTypes } from './types';
import { mappingsOf } from './variants';

/** One schema without its notes and its order. Schemas are equal if their labels are, and their edges pair up. */
export interface Shape {
  /** Each keyword, followed by its value: a plain one as it is, and any other as `TEXT` and a text. */
  readonly label: readonly unknown[];
  readonly edges: readonly Edge[];
}

/** Subschemas have the same slot if they stand in the same place of equal labels, or in the same unordered list. */
export interface Edge {
  readonly slot: number;
  readonly schema: Node;
}

const TEXT = {};
const UNORDERED: readonly string[] = COMPOSITIONS;

function setText(values: readonly string[]): string {
  return `(${[...new Set(values)].sort().join()})`;
}

/** An object's text without its extensions and the given keys. */
function objectText(object: JsonObject, ...omitted: string[]): string {
  const keys = keysOf(object).filter(key => !key.startsWith('x-') && !omitted.includes(key));
  return setText(keys.map(key => `${JSON.stringify(key)}:${canonicalJson(object[key])}`));
}

function listText(values: readonly unknown[]): string {
  const allStrings = values.every(value => typeof value === 'string');
  return allStrings ? JSON.stringify([...new Set(values)].sort()) : setText(values.map(item => canonicalJson(item)));
}

/** The text of an object or list that holds no schema. Names for enum values are paired with their values. */
function valueText(keyword: string, value: object, fields: JsonObject): string {
  if (isList(value) && ['type', 'enum', 'required'].includes(keyword)) {
    return listText(keyword === 'type' ? value.map(name => name ?? 'null') : value);
  }
  if (keyword === 'xml' && isObject(value)) return objectText(value);
  const values = ENUM_NAMES.includes(keyword) ? fields.enum : undefined;
  if (!isList(values)) return canonicalJson(value);
  const pairs = enumNamesBy(value, values).flatMap((name, index) => {
    return name === undefined ? [] : canonicalJson([values[index], name]);
  });
  return setText(pairs) + (keyword === 'x-ms-enum' && isObject(value) ? objectText(value, 'values') : '');
}

/** The digits of the long integers under a keyword, which their values no longer show. */
function digitsUnder(schema: Node, keyword: string): string {
  const value = schema.fields[keyword];
  if (!isList(value)) return textAt(at(schema, keyword));
  return setText(value.flatMap((item, index) => (isLongInteger(item) ? textAt(at(schema, keyword, index)) : [])));
}

function addValue(label: unknown[], keyword: string, schema: Node): void {
  const { fields } = schema;
  let value = fields[keyword];
  if (isList(value) ? value.some(isLongInteger) : isLongInteger(value))
    label.push(keyword, TEXT, digitsUnder(schema, keyword));
  if (keyword === 'type' && typeof value !== 'string') {
    const types = getSchemaTypes(fields);
    if (types.length === 1) value = types[0];
  }
  if (typeof value !== 'object' || value === null) label.push(keyword, value);
  else label.push(keyword, TEXT, valueText(keyword, value, fields));
}

function byKey(a: { key: string }, b: { key: string }): number {
  return a.key < b.key ? -1 : 1;
}

function collectionText(keyword: string, collection: Node, edges: Edge[]): string {
  const unordered = UNORDERED.includes(keyword);
  const first = edges.length;
  const [names, malformed]: [string[], string[]] = [[], []];
  for (const entry of unordered ? collection.children : [...collection.children].sort(byKey)) {
    const name = unordered ? '' : entry.key;
    if (entry.kind === 'Unknown') malformed.push(canonicalJson([name, entry.value]));
    else {
      names.push(name);
      edges.push({ slot: unordered ? first : edges.length, schema: entry });
    }
  }
  return JSON.stringify([collection.kind, names, malformed.sort()]);
}

function discriminatorText(api: Api, schema: Node, discriminator: Node, edges: Edge[]): string {
  const texts = mappingsOf(api, schema)
    .sort(byKey)
    .map(({ key, value, target }) => {
      if (target !== undefined) edges.push({ slot: edges.length, schema: target });
      return canonicalJson(target === undefined ? [key, value] : [key]);
    });
  return objectText(discriminator.fields, 'mapping', 'defaultMapping') + texts.join();
}

export function shapeOf(api: Api, schema: Node): Shape {
  const label: unknown[] = schema.value === false ? [false] : [];
  const edges: Edge[] = [];
  for (const keyword of significantKeywords(schema)) {
    const below = keyword === '$ref' ? schema.target : child(schema, keyword);
    if (below?.kind === 'Schema') {
      edges.push({ slot: edges.length, schema: below });
      label.push(keyword, TEXT, '>');
    } else if (below?.kind === 'SchemaList' || below?.kind === 'SchemaMap') {
      if (below.kind === 'SchemaMap' && below.children.length === 0) continue;
      label.push(keyword, TEXT, collectionText(keyword, below, edges));
    } else if (below?.kind === 'Discriminator') {
      label.push(keyword, TEXT, discriminatorText(api, schema, below, edges));
    } else if (keyword === '$ref' && schema.ref !== undefined) {
      const [address, fragment] = splitRef(schema.ref);
      label.push(keyword, `${resolveSource(schema.file.source, address)}#${fragment}`);
    } else addValue(label, keyword, schema);
  }
  return { label, edges };
}

/** Only the type, format, required, enum and property names. */
export function shallowShapeOf(_api: Api, schema: Node): Shape {
  const label: unknown[] = [listText(allEntries(schema, 'properties').map(({ key }) => key))];
  for (const keyword of significantKeywords(schema)) {
    if (['type', 'format', 'required', 'enum'].includes(keyword)) addValue(label, keyword, schema);
  }
  return { label, edges: [] };
}
