import type { Api } from '../document/api';
import { canonicalJson, isList, isObject, type JsonObject, keysOf } from '../document/json';
import { allEntries, child, type Node } from '../document/node';
import { resolveSource, splitRef } from '../document/sources';
import { COMPOSITIONS } from './composition';
import { ENUM_NAMES, enumNamesBy } from './extensions';
import { acceptsAnything, significantKeywords } from './significance';
import { getSchemaTypes } from './types';
import { mappingsOf } from './variants';

/** One schema without its notes and its order. Schemas are equal if their labels are, and their edges pair up. */
export interface Shape {
  readonly label: string;
  /** Members of an unordered list share one edge name. */
  readonly edges: readonly Edge[];
}

export type Edge = readonly [name: string, schema: Node];

const UNORDERED: readonly string[] = COMPOSITIONS;

function setText(values: readonly string[]): string {
  return `(${[...new Set(values)].sort().join()})`;
}

/** An object's text without its extensions and the given keys. */
function objectText(object: JsonObject, ...omitted: string[]): string {
  const keys = keysOf(object).filter(key => !key.startsWith('x-') && !omitted.includes(key));
  return setText(keys.map(key => `${JSON.stringify(key)}:${canonicalJson(object[key])}`));
}

/** The text of a keyword that holds no schema. Names for enum values are paired with their values. */
function valueText(keyword: string, fields: JsonObject): string {
  const value = fields[keyword];
  if (keyword === 'type') {
    if (typeof value === 'string') return `(${JSON.stringify(value)})`;
    const types = getSchemaTypes(fields);
    if (types.length > 0) return setText(types.map(type => JSON.stringify(type)));
  }
  if (keyword === 'enum' || keyword === 'required') {
    if (isList(value)) return setText(value.map(item => canonicalJson(item)));
  }
  if (keyword === 'xml' && isObject(value)) return objectText(value);
  const values = fields.enum;
  if (ENUM_NAMES.includes(keyword) && isList(values)) {
    const pairs = enumNamesBy(value, values).flatMap((name, index) => {
      return name === undefined ? [] : canonicalJson([values[index], name]);
    });
    return setText(pairs) + (keyword === 'x-ms-enum' && isObject(value) ? objectText(value, 'values') : '');
  }
  return canonicalJson(value);
}

function collectionText(keyword: string, collection: Node, edges: Edge[]): string {
  const unordered = UNORDERED.includes(keyword);
  const texts = collection.children.map(entry => {
    const name = unordered ? '' : JSON.stringify(entry.key);
    if (entry.kind === 'Unknown') return `${name}=${canonicalJson(entry.value)}`;
    edges.push([keyword + name, entry]);
    return name;
  });
  return `${collection.kind}(${texts.sort().join()})`;
}

function discriminatorText(api: Api, schema: Node, discriminator: Node, edges: Edge[]): string {
  const texts = mappingsOf(api, schema).map(({ key, value, target }) => {
    if (target !== undefined) edges.push([key, target]);
    return canonicalJson(target === undefined ? [key, value] : [key]);
  });
  return objectText(discriminator.fields, 'mapping', 'defaultMapping') + setText(texts);
}

/** The keyword's part of the label, or `undefined` if it says nothing. Its subschemas are added to `edges`. */
function keywordText(api: Api, schema: Node, keyword: string, edges: Edge[]): string | undefined {
  const below = keyword === '$ref' ? schema.target : child(schema, keyword);
  switch (below?.kind) {
    case 'Schema':
      if (keyword === 'additionalProperties' && acceptsAnything(below)) return undefined;
      edges.push([keyword, below]);
      return '>';
    case 'SchemaMap':
      return below.children.length === 0 ? undefined : collectionText(keyword, below, edges);
    case 'SchemaList':
      return collectionText(keyword, below, edges);
    case 'Discriminator':
      return discriminatorText(api, schema, below, edges);
    default: {
      if (keyword !== '$ref' || schema.ref === undefined) return valueText(keyword, schema.fields);
      const [address, fragment] = splitRef(schema.ref);
      return canonicalJson([resolveSource(schema.file.source, address), fragment]);
    }
  }
}

export function shapeOf(api: Api, schema: Node): Shape {
  const edges: Edge[] = [];
  let label = schema.value === false ? 'false' : '';
  for (const keyword of significantKeywords(schema).sort()) {
    const text = keywordText(api, schema, keyword, edges);
    if (text !== undefined) label += `${JSON.stringify(keyword)}${text}\n`;
  }
  return { label, edges };
}

/** Only the type, format, required, enum and property names. */
export function shallowShapeOf(_api: Api, schema: Node): Shape {
  const keywords = significantKeywords(schema);
  const texts = ['type', 'format', 'required', 'enum'].map(keyword => {
    return keywords.includes(keyword) ? valueText(keyword, schema.fields) : '';
  });
  const names = allEntries(schema, 'properties').map(({ key }) => JSON.stringify(key));
  return { label: [...texts, setText(names)].join('\n'), edges: [] };
}
