// What a valid description cannot do without, and what stands in for it when it is cut.
import type { Api } from '../document/api';
import { asText, isList } from '../document/json';
import type { Kind } from '../document/kinds';
import { type Node, resolve } from '../document/node';
import { unionMembers } from '../schema/composition';
import { mergedParts, mergedProperties } from '../schema/merging';
import { getPrimaryType } from '../schema/types';

export const STRING = { type: 'string' };

/** Generators take an object without properties for a map, so one that had some keeps one. */
export const PLACEHOLDER = { placeholder: STRING };

export const ANY_RESPONSE = { '200': { description: 'Done' } };

const INFO = { title: 'API', version: '1' };

/** The fields that say what an object is. They stay for as long as it does. */
const FIXED: Readonly<Partial<Record<Kind, readonly string[]>>> = {
  Root: ['openapi', 'swagger'],
  Parameter: ['name', 'in', 'type'],
  Header: ['type'],
  Schema: ['type'],
  Discriminator: ['propertyName'],
  Link: ['operationId', 'operationRef'],
  SecurityScheme: 'type name in scheme flows flow authorizationUrl tokenUrl scopes openIdConnectUrl'.split(' '),
};

/** The required fields for which any value will do. */
const REQUIRED: Readonly<Partial<Record<Kind, Readonly<Record<string, unknown>>>>> = {
  Root: { info: INFO, paths: {} },
  Info: INFO,
  License: { name: 'Any' },
  Server: { url: '/' },
  Tag: { name: 'any' },
  Operation: { responses: ANY_RESPONSE },
  Parameter: { schema: STRING, items: STRING, content: { 'application/json': { schema: STRING } } },
  Header: { schema: STRING, items: STRING, content: { 'application/json': { schema: STRING } } },
  RequestBody: { content: { 'application/json': { schema: STRING } } },
  Response: { description: 'Done' },
  MediaType: { schema: STRING },
  Schema: { items: STRING },
};

export function isPathParameter(node: Node | undefined): boolean {
  return node?.kind === 'Parameter' && resolve(node)?.fields.in === 'path';
}

export function isFixed({ key, parent }: Node): boolean {
  if (parent === undefined) return false;
  if (key === '$ref' && parent.kind !== 'SchemaMap') return true;
  return FIXED[parent.kind]?.includes(key) === true || (key === 'required' && isPathParameter(parent));
}

function requiredValue({ key, parent }: Node): unknown {
  const fields = parent && REQUIRED[parent.kind];
  return fields !== undefined && Object.hasOwn(fields, key) ? fields[key] : undefined;
}

/**
 * What takes the place of a part that is cut, or `undefined` if it can simply go. `choosing` are the properties by
 * which the discriminators that are left choose.
 */
export function standInFor(node: Node, { version }: Api, choosing: ReadonlySet<unknown>): unknown {
  const { key, parent } = node;
  if (parent?.kind === 'ParameterList' && isPathParameter(node)) {
    const type = version === '2.0' ? STRING : { schema: STRING };
    return { name: resolve(node)?.fields.name, in: 'path', required: true, ...type };
  }
  if (parent?.kind === 'SchemaMap' && parent.key === 'properties' && choosing.has(key)) return STRING;
  if (parent?.key === 'variables' && parent.parent?.kind === 'Server') return { default: 'any' };
  return requiredValue(node);
}

const SCALARS = ['string', 'integer', 'number', 'boolean'];

/** A schema of the same type with nothing in it, for one that is cut but still referred to. */
export function stubOf(schema: Node, choosing: ReadonlySet<unknown>): object {
  const parts = mergedParts(schema);
  const type = parts.map(({ fields }) => getPrimaryType(fields)).find(each => each !== undefined);
  if (type === 'array') return { type, items: STRING };
  if (SCALARS.includes(asText(type))) return { type };
  const names = [...new Set(mergedProperties(schema).map(({ key }) => key))];
  const isClass = names.length > 0 || parts.some(part => unionMembers(part).length > 0);
  if (!isClass) return type === 'object' ? { type } : {};
  const required = names.filter(name => choosing.has(name));
  if (required.length === 0) return { type: 'object', properties: PLACEHOLDER };
  return { type: 'object', required, properties: Object.fromEntries(required.map(name => [name, STRING])) };
}

/** Whether the node is only a list or map of others, and means nothing once they are gone. */
export function isCollection(node: Node): boolean {
  const { kind, key, parent, value } = node;
  if (kind !== 'Unknown')
    return kind.endsWith('Map') || kind.endsWith('List') || kind === 'Responses' || kind === 'Callback';
  if (parent === undefined || parent.kind === 'Unknown') return false;
  if (isList(value)) return ['enum', 'required', 'tags', 'security'].includes(key);
  return (key === 'mapping' && parent.kind === 'Discriminator') || (key === 'variables' && parent.kind === 'Server');
}
