// Cures for fields that are missing, unknown or malformed.
import { boundFinding, constFinding } from '../advice/keyword';
import { variablesIn } from '../advice/path-parameters';
import { formsOf, hasField, type JsonType, jsonTypeOf } from '../document/forms';
import { asText, isList, isObject, type JsonObject, keysOf, valueAt } from '../document/json';
import { fieldOf, type Kind, type ObjectKind } from '../document/kinds';
import { at, child, type Node, pathOf } from '../document/node';
import { textAt } from '../document/written';
import { clone } from '../edit/data';
import { isNumeric } from '../generators/description/shapes';
import type { Fix } from '../report/finding';
import { describe, flowYaml, quote, snippet } from '../report/text';
import { composedInto, UNIONS } from '../schema/composition';
import { nearestType } from '../schema/type-aliases';
import { getSchemaTypes, TYPE_NAMES } from '../schema/types';
import {
  type Case,
  changing,
  type Cure,
  faithful,
  loosening,
  nameOf,
  type Remedy,
  remedyFrom,
  removing,
  removingKeys,
  setting,
} from './cure';
import { keepingObjects } from './shelf';
import { typeFields } from './values';

const RESPONSE = { description: 'A response' };

/** What says nothing, for each field that must be there. */
const PLACEHOLDERS: Readonly<Record<string, unknown>> = {
  'Root.info': { title: 'API', version: '0.0.0' },
  'Root.paths': {},
  'Info.title': 'API',
  'Info.version': '0.0.0',
  'Response.description': RESPONSE.description,
  'Operation.responses': { default: RESPONSE },
  'Header.schema': { type: 'string' },
  'OAuthFlow.scopes': {},
  'OAuthFlow.authorizationUrl': '/',
  'OAuthFlow.tokenUrl': '/',
  'SecurityScheme.openIdConnectUrl': '/',
  'Server.url': '/',
};

/** The same for what stands in the place of an object of each kind. */
const STUBS: { readonly [K in Kind]?: JsonObject } = {
  Schema: {},
  MediaType: {},
  PathItem: {},
  Response: RESPONSE,
  Header: { schema: { type: 'string' } },
  Operation: { responses: { default: RESPONSE } },
};

export function stubFor(kind: Kind | undefined): JsonObject | undefined {
  return clone(kind && STUBS[kind]);
}

/** Objects that do not bear on a request, or that say nothing without the field that they lack. */
const DISPENSABLE: readonly Kind[] = [
  'License',
  'Contact',
  'ExternalDocs',
  'Tag',
  'Discriminator',
  'RequestBody',
  'Example',
  'Link',
];

function fieldNameOf({ node, key, row }: Case): string {
  return key === '' && node.kind !== 'RequestBody' ? (/\.(\w+)/.exec(row)?.[1] ?? '') : key;
}

function placeholderFor(node: Node, key: string): unknown {
  const { kind, fields } = node;
  if (kind === 'ServerVariable' && key === 'default') return isList(fields.enum) ? asText(fields.enum[0]) : node.key;
  // SPDX has this form for a licence that is not on its list.
  if (kind === 'License' && key === 'identifier' && !('url' in fields))
    return `LicenseRef-${asText(fields.name).replace(/[^A-Za-z\d.]+/g, '-')}`;
  if (kind === 'Response' && key === 'description' && typeof fields.summary === 'string') return fields.summary;
  if (kind === 'Parameter' && key === 'in')
    return variablesIn(pathOf(node)[1] ?? '').includes(asText(fields.name)) ? 'path' : undefined;
  return clone(PLACEHOLDERS[`${kind}.${key}`]);
}

export const supply: Cure = found => {
  const [{ node, place }, key] = [found, fieldNameOf(found)];
  const holdsParts = typeof found.value === 'object' && found.key !== '' && !holdsNothing(found.value);
  const value = place.keys.length > 1 || (holdsParts && isOnTheWire(found)) ? undefined : placeholderFor(node, key);
  return value === undefined
    ? undefined
    : changing(node, { [key]: value }, `gave ${describe(node) || 'the description'} ${snippet({ [key]: value })}`);
};

export const dropHolder: Cure = ({ node, key, row }) => {
  const isNeeded = key === '' || /^(?:ExternalDocs\.url|(?:License|Tag)\.name|Discriminator\.propertyName)/.test(row);
  return isNeeded && DISPENSABLE.includes(node.kind) ? removing(at(node)) : undefined;
};

/** The fields that say what is sent, and how. */
const ON_THE_WIRE =
  /^(?:Root\.(?:paths|openapi|swagger|security)|PathItem\.(?!summary|description)|Operation\.(?:parameters|responses|requestBody|security)|Parameter\.(?:name|in)|(?:RequestBody|Response|Parameter)\.content|Schema\.properties|SecurityScheme\.(?:type|name|in|scheme))/;

function holdsNothing(value: unknown): boolean {
  return value === null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);
}

function isOnTheWire({ api, node, key, value }: Case): boolean {
  // An empty list of requirements says that none is needed.
  if (holdsNothing(value) && !(key === 'security' && isList(value)))
    return node.kind === 'Parameter' && (key === 'name' || key === 'in');
  const isKnown = formsOf(node.kind as ObjectKind, api.version).has(key);
  return isKnown
    ? ON_THE_WIRE.test(`${node.kind}.${key}`)
    : node.kind === 'PathItem' && isObject(value) && 'responses' in value;
}

/** Keywords that accept less once the other is gone. */
const DEPENDANTS: Readonly<Record<string, string>> = {
  patternProperties: 'additionalProperties',
  prefixItems: 'items',
};

export const dropField: Cure = found => {
  const { api, node, key, place } = found;
  const isNeeded =
    place.keys.length === 1 &&
    hasField(node.kind as ObjectKind, key, api.version) &&
    placeholderFor(node, key) !== undefined;
  if (key === '' || isNeeded || isOnTheWire(found)) return undefined;
  const dependant = node.kind === 'Schema' && Object.hasOwn(DEPENDANTS, key) ? DEPENDANTS[key] : undefined;
  if (place.keys.length > 1) return node.kind === 'Schema' ? loosening(node, removing(place)) : removing(place);
  const keys = [key, dependant ?? []].flat();
  const lost = node.kind === 'Schema' ? node.children.filter(each => keys.includes(each.key)) : [];
  const remedy = keepingObjects(api, lost, removingKeys(node, ...keys));
  // No validator reads a keyword that no version has.
  return remedy && !formsOf('Schema', api.version).has(key) ? { ...remedy, loosened: undefined } : remedy;
};

/** An entry that must stay, such as a property or a status, gets an object that says nothing. */
export const stubEntry: Cure = ({ api, node, key, place, value }) => {
  const [kind, name] = [fieldOf(node.kind, key)?.kind, place.keys[1]];
  const entryKind = name === undefined || kind === undefined ? kind : fieldOf(kind, name)?.kind;
  const isType = entryKind === 'Schema' && typeof value === 'string' && TYPE_NAMES.includes(value);
  const stub = isType ? { type: value } : stubFor(entryKind);
  if (
    stub === undefined ||
    (entryKind !== 'Schema' && !holdsNothing(value)) ||
    (name === undefined && key !== 'items' && entryKind !== 'Operation')
  )
    return undefined;
  const remedy = setting(place, stub, `wrote ${snippet(stub).replace('""', '"{}"')} for ${nameOf(place)}`);
  return node.kind === 'Schema'
    ? keepingObjects(api, name === undefined ? [child(node, key) ?? []].flat() : [], loosening(node, remedy))
    : remedy;
};

/** No value is valid where `false` stands, so the copy only accepts more. */
export const admitAnything: Cure = ({ node, place }) =>
  loosening(node, setting(place, {}, `wrote "{}" for ${nameOf(place)}`));

/** The ways in which authors write a flag besides `true` and `false`. */
function flagIn(text: string): boolean | undefined {
  if (/^(?:true|yes|y|on|1)$/i.test(text.trim())) return true;
  return /^(?:false|no|n|off|0)$/i.test(text.trim()) ? false : undefined;
}

/** The list of which a value is plainly the one entry. */
function listOfOne(key: string, value: unknown): unknown[] | undefined {
  if (key === 'servers')
    return typeof value === 'string' ? [{ url: value }] : valueAt(value, 'url') === undefined ? undefined : [value];
  if (key === 'security' && typeof value === 'string') return [{ [value]: [] }];
  if (key === 'security' || key === 'parameters')
    return isObject(value) && (key === 'security' || 'in' in value) ? [value] : undefined;
  return typeof value === 'string' &&
    /^(?:tags|enum|schemes|consumes|produces|required)$/.test(key) &&
    (key !== 'required' || flagIn(value) === undefined)
    ? [value]
    : undefined;
}

function convertedTo(type: JsonType | undefined, { place, key, value }: Case): unknown {
  const isPlain = typeof value !== 'object';
  if (key === 'contentType' && isList(value) && value.length > 0) return value.map(asText).join(', ');
  if (type === 'text') return isPlain ? textAt(place) : undefined;
  if (type === 'number') return isNumeric(value) ? Number(value) : undefined;
  if (type === 'flag') return flagIn(asText(value));
  if (holdsNothing(value)) return type === 'object' && isList(value) ? {} : undefined;
  // An entry of "servers" or "security" that is only an address or a name.
  if (type === 'object')
    return typeof value === 'string' && place.keys.length > 1 && (key === 'servers' || key === 'security')
      ? listOfOne(key, value)?.[0]
      : undefined;
  return listOfOne(place.keys.at(-1) ?? '', value);
}

export const convertField = faithful(found => {
  const { api, node, key, place, value } = found;
  const form = formsOf(node.kind as ObjectKind, api.version).get(key);
  const isVersion = node.kind === 'Root' && (key === 'openapi' || key === 'swagger');
  const converted = isVersion
    ? api.version + (key === 'openapi' ? '.0' : '')
    : convertedTo((place.keys.length > 1 ? form?.entries : form?.types)?.[0], found);
  if (
    converted === undefined ||
    /^(?:type|mapping|operationRef)$/.test(key) ||
    jsonTypeOf(converted) === jsonTypeOf(value)
  )
    return undefined;
  const note =
    place.keys.length > 1
      ? `wrote ${quote(flowYaml(converted))} for ${nameOf(place)}`
      : `wrote ${snippet({ [key]: converted })} in ${describe(node) || 'the description'}`;
  return setting(place, converted, note);
});

/** Writes a keyword of another version as this one does. */
export const translateKeyword = faithful(({ api, node, key, place, value }) => {
  if (node.kind !== 'Schema' || place.keys.length > 1) return undefined;
  const note = `wrote the ${quote(key)} of ${describe(node)} as OpenAPI ${api.version} does`;
  const noted = (fix: Fix | undefined): Remedy | undefined => remedyFrom(fix && { ...fix, note }, place);
  if (key.startsWith('exclusiveM')) return noted(boundFinding(api, node, key)?.fix);
  if (key === 'const' && api.version < '3.1') return noted(constFinding(api, node).fix);
  if (key === 'discriminator' && typeof value === 'string') return setting(place, { propertyName: value }, note);
  if (key !== 'nullable' || value !== true || api.version === '3.0' || typeof node.type !== 'string') return undefined;
  return changing(node, { nullable: undefined, ...typeFields(api, node.type, true) }, note);
});

/** Before 3.1 a union says that it may be null, and has no member for that. */
function nullOntoUnion({ api }: Case, member: Node): Remedy | undefined {
  const [union, list] = [composedInto(member, UNIONS), member.parent];
  if (union === undefined || list === undefined || list.children.length < 2 || api.version !== '3.0') return undefined;
  const others = list.children.filter(each => each !== member);
  const typed = others.find(
    ({ ref, type, keys }) => ref === undefined && typeof type === 'string' && type !== 'null' && !keys.includes('enum'),
  );
  const members = others.map(each => (each === typed ? { ...each.fields, nullable: true } : each.value));
  return changing(
    union,
    { [list.key]: members, ...(typed === undefined && { nullable: true }) },
    `wrote the null of ${describe(union)} as "nullable"`,
  );
}

export const correctType: Cure = found => {
  const { api, node, key } = found;
  if (key !== 'type' || node.kind !== 'Schema') return undefined;
  const written = getSchemaTypes(node.fields).map(name => name.toLowerCase());
  const [name = 'null', another] = written.filter(each => each !== 'null');
  if (name === 'null' && api.version < '3.1') return nullOntoUnion(found, node);
  const known = nearestType(name);
  if (known === undefined || another !== undefined) return undefined;
  // Only a format that decides what can be sent is added, since a generator may fail on another.
  const format = /^(?:int64|binary)$/.test(asText(known.format)) ? { format: known.format } : {};
  const fields = { ...typeFields(api, asText(known.type), name !== 'null' && written.includes('null')), ...format };
  return changing(node, fields, `wrote ${snippet(fields)} in ${describe(node)}`);
};

/** A word that OpenAPI has in another case, or an address with a character that needs encoding. */
export const correctText = faithful(({ api, node, key, place, value }) => {
  const { words, syntax } = formsOf(node.kind as ObjectKind, api.version).get(key) ?? {};
  if (typeof value !== 'string' || value === '') return undefined;
  const isAddress = syntax === 'URL' && /^\s*(?:https?:|#)?\//.test(value) && !/\p{Cs}/u.test(value);
  const text = isAddress
    ? value.trim().replace(/[^!#-;=?-[\]_a-z~]/gu, encodeURIComponent)
    : words?.find(word => word.toLowerCase() === value.toLowerCase());
  return text === undefined || text === value
    ? undefined
    : setting(place, text, `wrote ${quote(text)} for ${nameOf(place)}`);
});

export const listScopes = faithful(({ key, place, value }) => {
  if (key !== 'security' || place.keys.length !== 3 || (isObject(value) && !holdsNothing(value))) return undefined;
  return setting(place, holdsNothing(value) ? [] : [asText(value)], `wrote ${nameOf(place)} as a list`);
});

export const webhooksAsExtension: Cure = ({ node, key, place }) =>
  node.kind === 'Root' && key === 'webhooks' && !keysOf(node.fields).includes('x-webhooks')
    ? { edits: [{ op: 'rename', at: place, key: 'x-webhooks' }], note: 'wrote "x-webhooks" for "webhooks"' }
    : undefined;

/** Markdown shows an entity as its character. */
export const escapeProse = faithful(({ node, key, place, value }) => {
  if (typeof value !== 'string' || !/^(?:description|summary|title)$/.test(key)) return undefined;
  const text =
    node.kind === 'Info' && key === 'title'
      ? value
          .replace(/["'`\\]/g, '')
          .replace(/\s*\n\s*/g, ' ')
          .trim()
      : value
          .replaceAll('*/', '*&#47;')
          .replaceAll('"""', '&quot;&quot;&quot;')
          .replace(/\\(?=[uNx])/g, '&#92;');
  return text === value ? undefined : setting(place, text, `escaped a character in ${nameOf(place)}`);
});
