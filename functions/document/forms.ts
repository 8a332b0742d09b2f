// What each field of each kind of object may hold. kinds.ts has those that hold other objects, and each one's versions.
import { isList, type JsonObject } from './json';
import { fieldOf, isAvailable, type Kind, layoutOf, type ObjectKind } from './kinds';
import type { Version } from './version';

export type JsonType = 'text' | 'number' | 'flag' | 'list' | 'object' | 'null';

export function jsonTypeOf(value: unknown): JsonType {
  if (typeof value === 'string') return 'text';
  if (typeof value === 'boolean') return 'flag';
  if (typeof value !== 'object') return 'number';
  if (value === null) return 'null';
  return isList(value) ? 'list' : 'object';
}

export interface Form {
  /** The first is the usual one. */
  readonly types: readonly JsonType[];
  /** The types of a list's items or a map's values, unless they may be anything. */
  readonly entries?: readonly JsonType[];
  /** The only texts that it may be. */
  readonly words?: readonly string[];
  readonly syntax?: 'URL' | 'email address' | 'regular expression';
}

const FORMS = {
  text: { types: ['text'] },
  url: { types: ['text'], syntax: 'URL' },
  email: { types: ['text'], syntax: 'email address' },
  flag: { types: ['flag'] },
  number: { types: ['number'] },
  texts: { types: ['list'], entries: ['text'] },
  objects: { types: ['list'], entries: ['object'] },
  values: { types: ['list'] },
  dictionary: { types: ['object'], entries: ['text'] },
  object: { types: ['object'] },
  any: { types: ['text', 'number', 'flag', 'list', 'object', 'null'] },
} satisfies Record<string, Form>;

type Names = { readonly [Name in keyof typeof FORMS]?: string };

const BOUNDS = 'multipleOf minimum maximum minLength maxLength minItems maxItems';

/** With the keywords that 2.0 writes directly on a parameter or header. */
const HEADER: Names = {
  text: 'description style type format pattern collectionFormat',
  flag: 'required deprecated allowEmptyValue explode allowReserved uniqueItems exclusiveMinimum exclusiveMaximum',
  number: BOUNDS,
  values: 'enum',
  any: 'example default',
};

/** The fields that hold no object of a known kind, by their form. */
const PLAIN_FIELDS: { readonly [K in ObjectKind]?: Names } = {
  Root: {
    text: 'openapi swagger host basePath',
    url: 'jsonSchemaDialect',
    texts: 'schemes consumes produces',
    objects: 'security',
  },
  Info: { text: 'title version description summary', url: 'termsOfService' },
  Contact: { text: 'name', url: 'url', email: 'email' },
  License: { text: 'name identifier', url: 'url' },
  Server: { text: 'url description' },
  ServerVariable: { text: 'default description', texts: 'enum' },
  ExternalDocs: { text: 'description', url: 'url' },
  Tag: { text: 'name description' },
  PathItem: { text: 'summary description' },
  Operation: {
    text: 'operationId summary description',
    flag: 'deprecated',
    texts: 'tags schemes consumes produces',
    objects: 'security',
  },
  Parameter: { ...HEADER, text: `name in ${HEADER.text ?? ''}` },
  Header: HEADER,
  RequestBody: { text: 'description', flag: 'required' },
  Response: { text: 'description', object: 'examples' },
  MediaType: { any: 'example' },
  Encoding: { text: 'contentType style', flag: 'explode allowReserved' },
  Example: { text: 'summary description', url: 'externalValue', any: 'value' },
  Link: { text: 'operationId description', url: 'operationRef', object: 'parameters', any: 'requestBody' },
  SecurityScheme: {
    text: 'type description name in scheme bearerFormat flow',
    url: 'openIdConnectUrl authorizationUrl tokenUrl',
    dictionary: 'scopes',
  },
  OAuthFlow: { url: 'authorizationUrl tokenUrl refreshUrl', dictionary: 'scopes' },
  Schema: {
    text: 'type format title description pattern $comment $id $schema $anchor contentEncoding contentMediaType',
    flag: 'nullable readOnly writeOnly deprecated uniqueItems exclusiveMinimum exclusiveMaximum',
    number: `${BOUNDS} minProperties maxProperties minContains maxContains`,
    texts: 'required',
    values: 'enum examples',
    object: 'dependentRequired',
    any: 'default example const',
  },
  Discriminator: { text: 'propertyName', dictionary: 'mapping' },
  Xml: { text: 'name prefix', url: 'namespace', flag: 'attribute wrapped' },
};

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object'];

function oneOf(words: string): Form {
  return { types: ['text'], words: words.split(' ') };
}

/** The fields with a closed list of values, and those whose form depends on the version. */
function specialForm(field: string, version: Version): Form | undefined {
  switch (field) {
    case 'Schema.type':
      if (version >= '3.1') return { types: ['text', 'list'], entries: ['text'], words: [...TYPES, 'null'] };
      return { types: ['text'], words: version === '2.0' ? [...TYPES, 'file'] : TYPES };
    case 'Schema.exclusiveMinimum':
    case 'Schema.exclusiveMaximum':
      return version >= '3.1' ? FORMS.number : FORMS.flag;
    case 'Schema.pattern':
      return { types: ['text'], syntax: 'regular expression' };
    case 'Schema.additionalProperties':
      return { types: ['object', 'flag'] };
    case 'Schema.discriminator':
      return version === '2.0' ? FORMS.text : FORMS.object;
    case 'Parameter.in':
      return oneOf(version === '2.0' ? 'query header path formData body' : 'query header path cookie querystring');
    case 'Parameter.style':
      return oneOf('form simple matrix label spaceDelimited pipeDelimited deepObject cookie');
    case 'SecurityScheme.type':
      return oneOf(version === '2.0' ? 'apiKey basic oauth2' : 'apiKey http oauth2 openIdConnect mutualTLS');
    case 'SecurityScheme.in':
      return oneOf(version === '2.0' ? 'header query' : 'header query cookie');
    default:
      return undefined;
  }
}

function formOfKind(kind: Kind, version: Version): Form {
  const layout = layoutOf(kind);
  if (layout === undefined || layout.type === 'object')
    return kind === 'Schema' && version >= '3.1' ? { types: ['object', 'flag'] } : FORMS.object;
  return { types: [layout.type === 'list' ? 'list' : 'object'], entries: formOfKind(layout.entry, version).types };
}

/** Keywords of older JSON Schema, which the walk enters though no version of OpenAPI has them. */
const BORROWED = ['definitions', 'dependencies', 'additionalItems'];

/** Whether the version has a field that some version has. */
export function hasField(kind: ObjectKind, key: string, version: Version): boolean {
  if (kind === 'Schema' && key === 'nullable') return version === '3.0';
  if (kind === 'Schema' && BORROWED.includes(key)) return false;
  if (kind === 'Root' && (key === 'openapi' || key === 'swagger')) return (key === 'swagger') === (version === '2.0');
  return isAvailable(fieldOf(kind, key) ?? {}, version);
}

function readForms(kind: ObjectKind, version: Version): Map<string, Form> {
  const forms = new Map<string, Form>();
  for (const [name, keys] of Object.entries(PLAIN_FIELDS[kind] ?? {})) {
    for (const key of keys.split(' ')) forms.set(key, FORMS[name as keyof Names]);
  }
  const layout = layoutOf(kind);
  for (const [key, field] of layout?.type === 'object' ? layout.fields : []) {
    if (field.kind !== undefined) forms.set(key, formOfKind(field.kind, version));
    else if (!forms.has(key)) forms.set(key, FORMS.any);
  }
  for (const [key, form] of forms) forms.set(key, specialForm(`${kind}.${key}`, version) ?? form);
  return forms;
}

const knownForms = new Map<string, ReadonlyMap<string, Form>>();

/** The fields that a kind of object has in any version, each with its form. */
export function formsOf(kind: ObjectKind, version: Version): ReadonlyMap<string, Form> {
  const forms = knownForms.get(kind + version) ?? readForms(kind, version);
  knownForms.set(kind + version, forms);
  return forms;
}

/** Gets an object and its own key. */
type Need = (fields: JsonObject, key: string) => boolean;

const ALWAYS: Need = () => true;

function forType(type: string): Need {
  return fields => fields.type === type;
}

/** The fields that some version requires, and of which objects. */
export const REQUIRED_FIELDS: { readonly [K in ObjectKind]?: Readonly<Record<string, Need>> } = {
  Root: { info: ALWAYS, paths: ALWAYS },
  Info: { title: ALWAYS, version: ALWAYS },
  // OpenAPI 3.1 asks for neither, yet a common parser takes the two for alternatives.
  License: { name: ALWAYS, identifier: fields => !('url' in fields) },
  Server: { url: ALWAYS },
  ServerVariable: { default: ALWAYS },
  ExternalDocs: { url: ALWAYS },
  Tag: { name: ALWAYS },
  Operation: { responses: ALWAYS },
  Parameter: { name: ALWAYS, in: ALWAYS },
  Header: { schema: fields => !('content' in fields) },
  RequestBody: { content: ALWAYS },
  Response: { description: ALWAYS },
  Link: { operationId: fields => !('operationRef' in fields) },
  SecurityScheme: {
    type: ALWAYS,
    name: forType('apiKey'),
    in: forType('apiKey'),
    scheme: forType('http'),
    flows: forType('oauth2'),
    openIdConnectUrl: forType('openIdConnect'),
  },
  OAuthFlow: {
    scopes: ALWAYS,
    authorizationUrl: (_fields, key) => key === 'implicit' || key === 'authorizationCode',
    tokenUrl: (_fields, key) => key !== 'implicit',
  },
  Discriminator: { propertyName: ALWAYS },
};
