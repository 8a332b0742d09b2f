import { METHODS } from '../pointer/methods';
import type { Version } from './version';

export type ObjectKind =
  | 'Root'
  | 'Info'
  | 'Contact'
  | 'License'
  | 'Server'
  | 'ServerVariable'
  | 'ExternalDocs'
  | 'Tag'
  | 'Components'
  | 'PathItem'
  | 'Operation'
  | 'Parameter'
  | 'Header'
  | 'RequestBody'
  | 'Response'
  | 'MediaType'
  | 'Encoding'
  | 'Example'
  | 'Link'
  | 'SecurityScheme'
  | 'OAuthFlows'
  | 'OAuthFlow'
  | 'Schema'
  | 'Discriminator'
  | 'Xml';

/** Maps that may also hold `x-` keys. */
const PATTERNED = { Paths: 'PathItem', Responses: 'Response', Callback: 'PathItem' } as const;

type EntryKind = ObjectKind | keyof typeof PATTERNED;

/** `Unknown` is a value that is malformed, or that only lies on the way to the target of a `$ref`. */
export type Kind = EntryKind | `${EntryKind}Map` | `${EntryKind}List` | 'Unknown';

/** The versions that have a field or a value. */
export interface Availability {
  readonly since?: Version;
  readonly until?: Version;
  /** What to write in a version that lacks it. */
  readonly instead?: string;
  /** What to write in 2.0, where that differs. */
  readonly instead2?: string;
}

export interface Field extends Availability {
  /** What the field holds, if the walk enters it. */
  readonly kind?: Kind;
  /** The values that not every version with the field has. */
  readonly values?: Readonly<Record<string, Availability>>;
}

type Fields = Readonly<Record<string, Field>>;

function each(names: string, field: Field): Fields {
  return Object.fromEntries(names.split(' ').map(name => [name, field]));
}

const UNDER_SCHEMA: Field = { until: '2.0', instead: 'it under "schema"' };

/** The keywords that 2.0 writes directly on a parameter or header. */
const SIMPLE_SCHEMA: Fields = {
  items: { kind: 'Schema', ...UNDER_SCHEMA },
  ...each('type format default enum pattern multipleOf uniqueItems', UNDER_SCHEMA),
  ...each('minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength minItems maxItems', UNDER_SCHEMA),
  collectionFormat: { until: '2.0', instead: '"style" and "explode"' },
};

const SERIALISATION: Fields = {
  ...each('style explode', { since: '3.0', instead: '"collectionFormat"' }),
  ...each('allowReserved deprecated', { since: '3.0' }),
  example: { since: '3.0', instead: '"x-example"' },
  examples: { kind: 'ExampleMap', since: '3.0', instead: '"x-examples"' },
  content: { kind: 'MediaTypeMap', since: '3.0' },
};

const NESTED_ENCODING: Fields = {
  prefixEncoding: { kind: 'EncodingList', since: '3.2' },
  itemEncoding: { kind: 'Encoding', since: '3.2' },
};

const SERVERS: Field = { kind: 'ServerList', since: '3.0', instead: '"host", "basePath" and "schemes"' };
const SCHEMES: Field = { until: '2.0', instead: '"servers"' };
const MEDIA_TYPES: Fields = each('consumes produces', { until: '2.0', instead: 'the media types under "content"' });
const EXTERNAL_DOCS: Field = { kind: 'ExternalDocs' };
const CONDITION: Field = { kind: 'Schema', since: '3.1', instead: 'the cases as a "oneOf"', instead2: '' };

/** Each kind's fields that hold other nodes or that not every version has. */
const OBJECTS: Readonly<Record<ObjectKind, Fields>> = {
  Root: {
    info: { kind: 'Info' },
    paths: { kind: 'Paths' },
    tags: { kind: 'TagList' },
    externalDocs: EXTERNAL_DOCS,
    servers: SERVERS,
    components: { kind: 'Components', since: '3.0', instead: '"definitions", "parameters" and "responses"' },
    webhooks: { kind: 'PathItemMap', since: '3.1', instead: '"x-webhooks"' },
    jsonSchemaDialect: { since: '3.1' },
    $self: { since: '3.2' },
    definitions: { kind: 'SchemaMap', until: '2.0', instead: '"components.schemas"' },
    parameters: { kind: 'ParameterMap', until: '2.0', instead: '"components.parameters"' },
    responses: { kind: 'ResponseMap', until: '2.0', instead: '"components.responses"' },
    securityDefinitions: { kind: 'SecuritySchemeMap', until: '2.0', instead: '"components.securitySchemes"' },
    ...each('host basePath schemes', SCHEMES),
    ...MEDIA_TYPES,
  },
  Info: {
    contact: { kind: 'Contact' },
    license: { kind: 'License' },
    summary: { since: '3.1', instead: '"description"' },
  },
  Contact: {},
  License: { identifier: { since: '3.1', instead: '"url"' } },
  ServerVariable: {},
  ExternalDocs: {},
  Server: { variables: { kind: 'ServerVariableMap' }, name: { since: '3.2', instead: '"description"' } },
  Tag: {
    externalDocs: EXTERNAL_DOCS,
    summary: { since: '3.2', instead: '"description"' },
    ...each('parent kind', { since: '3.2' }),
  },
  Components: {
    schemas: { kind: 'SchemaMap' },
    parameters: { kind: 'ParameterMap' },
    responses: { kind: 'ResponseMap' },
    securitySchemes: { kind: 'SecuritySchemeMap' },
    examples: { kind: 'ExampleMap', since: '3.0' },
    requestBodies: { kind: 'RequestBodyMap', since: '3.0' },
    headers: { kind: 'HeaderMap', since: '3.0' },
    links: { kind: 'LinkMap', since: '3.0' },
    callbacks: { kind: 'CallbackMap', since: '3.0' },
    pathItems: { kind: 'PathItemMap', since: '3.1', instead: 'each path item where it is used' },
    mediaTypes: { kind: 'MediaTypeMap', since: '3.2', instead: 'each media type where it is used' },
  },
  PathItem: {
    ...each(METHODS.join(' '), { kind: 'Operation' }),
    trace: { kind: 'Operation', since: '3.0' },
    query: { kind: 'Operation', since: '3.2' },
    additionalOperations: { kind: 'OperationMap', since: '3.2' },
    parameters: { kind: 'ParameterList' },
    servers: SERVERS,
    ...each('summary description', { since: '3.0', instead: 'it on the operations' }),
  },
  Operation: {
    parameters: { kind: 'ParameterList' },
    responses: { kind: 'Responses' },
    requestBody: { kind: 'RequestBody', since: '3.0', instead: 'a parameter with "in: body"' },
    callbacks: { kind: 'CallbackMap', since: '3.0' },
    externalDocs: EXTERNAL_DOCS,
    servers: SERVERS,
    schemes: SCHEMES,
    ...MEDIA_TYPES,
  },
  Parameter: {
    ...SIMPLE_SCHEMA,
    ...SERIALISATION,
    schema: { kind: 'Schema' },
    style: { ...SERIALISATION.style, values: { cookie: { since: '3.2', instead: '"style: form"' } } },
    in: {
      values: {
        ...each('body formData', { until: '2.0', instead: '"requestBody"' }),
        cookie: { since: '3.0', instead: 'a "Cookie" header' },
        querystring: { since: '3.2', instead: 'parameters with "in: query"' },
      },
    },
  },
  Header: {
    ...SIMPLE_SCHEMA,
    ...SERIALISATION,
    schema: { kind: 'Schema', since: '3.0', instead: '"type" on the header itself' },
    required: { since: '3.0' },
    // No version has this on a header.
    allowReserved: {},
  },
  RequestBody: { content: { kind: 'MediaTypeMap' } },
  Response: {
    headers: { kind: 'HeaderMap' },
    content: { kind: 'MediaTypeMap', since: '3.0', instead: '"schema"' },
    links: { kind: 'LinkMap', since: '3.0' },
    summary: { since: '3.2', instead: '"description"' },
    schema: { kind: 'Schema', until: '2.0', instead: 'it under "content" and a media type' },
    examples: { until: '2.0', instead: 'them under "content" and a media type' },
  },
  MediaType: {
    schema: { kind: 'Schema' },
    examples: { kind: 'ExampleMap' },
    encoding: { kind: 'EncodingMap' },
    itemSchema: { kind: 'Schema', since: '3.2', instead: 'an array under "schema"' },
    description: { since: '3.2' },
    ...NESTED_ENCODING,
  },
  Encoding: { headers: { kind: 'HeaderMap' }, encoding: { kind: 'EncodingMap', since: '3.2' }, ...NESTED_ENCODING },
  Example: each('dataValue serializedValue', { since: '3.2', instead: '"value"' }),
  Link: { server: { kind: 'Server' } },
  SecurityScheme: {
    type: {
      values: {
        basic: { until: '2.0', instead: '"type: http" with "scheme: basic"' },
        ...each('http openIdConnect', { since: '3.0' }),
        mutualTLS: { since: '3.1' },
      },
    },
    flows: { kind: 'OAuthFlows', since: '3.0', instead: '"flow"' },
    flow: { until: '2.0', instead: '"flows"' },
    ...each('authorizationUrl tokenUrl scopes', { until: '2.0', instead: 'it in a flow under "flows"' }),
    in: { values: { cookie: { since: '3.0', instead: '"in: header" with "name: Cookie"' } } },
    ...each('scheme bearerFormat openIdConnectUrl', { since: '3.0' }),
    ...each('oauth2MetadataUrl deprecated', { since: '3.2' }),
  },
  OAuthFlows: {
    ...each('implicit password clientCredentials authorizationCode', { kind: 'OAuthFlow' }),
    deviceAuthorization: { kind: 'OAuthFlow', since: '3.2' },
  },
  OAuthFlow: { deviceAuthorizationUrl: { since: '3.2' } },
  Schema: {
    ...each('properties definitions dependencies', { kind: 'SchemaMap' }),
    ...each('items additionalItems additionalProperties', { kind: 'Schema' }),
    allOf: { kind: 'SchemaList' },
    type: { values: { file: { until: '2.0', instead: '"type: string" with "format: binary"' } } },
    discriminator: { kind: 'Discriminator' },
    xml: { kind: 'Xml' },
    externalDocs: EXTERNAL_DOCS,
    ...each('oneOf anyOf', {
      kind: 'SchemaList',
      since: '3.0',
      instead: 'a base schema with a "discriminator", extended by "allOf"',
    }),
    not: { kind: 'Schema', since: '3.0' },
    ...each('writeOnly deprecated', { since: '3.0' }),
    const: { since: '3.1' },
    examples: { since: '3.1', instead: '"example" with one value' },
    $comment: { since: '3.1', instead: '"description"' },
    $defs: { kind: 'SchemaMap', since: '3.1', instead: '"components.schemas"', instead2: '"definitions"' },
    prefixItems: { kind: 'SchemaList', since: '3.1', instead: '"items" with "minItems" and "maxItems"' },
    patternProperties: { kind: 'SchemaMap', since: '3.1', instead: '"additionalProperties"' },
    dependentSchemas: { kind: 'SchemaMap', since: '3.1' },
    unevaluatedProperties: { kind: 'Schema', since: '3.1', instead: '"additionalProperties"' },
    unevaluatedItems: { kind: 'Schema', since: '3.1', instead: '"items"' },
    ...each('if then else', CONDITION),
    ...each('contains propertyNames contentSchema', { kind: 'Schema', since: '3.1' }),
    contentEncoding: { since: '3.1', instead: '"format: byte" for base64' },
    contentMediaType: { since: '3.1', instead: '"format: binary" for raw bytes' },
    $dynamicRef: { since: '3.1', instead: '"$ref"' },
    ...each('$schema $id $anchor $dynamicAnchor $vocabulary', { since: '3.1' }),
    ...each('minContains maxContains dependentRequired', { since: '3.1' }),
  },
  Discriminator: { ...each('propertyName mapping', { since: '3.0' }), defaultMapping: { since: '3.2' } },
  Xml: { nodeType: { since: '3.2', instead: '"attribute" or "wrapped"' } },
};

export type Layout =
  | { readonly type: 'object'; readonly fields: ReadonlyMap<string, Field> }
  | { readonly type: 'map' | 'list'; readonly entry: Kind; readonly extensible: boolean };

const LAYOUTS = new Map<string, Layout>();
for (const [kind, fields] of Object.entries(OBJECTS)) {
  LAYOUTS.set(kind, { type: 'object', fields: new Map(Object.entries(fields)) });
}
for (const [kind, entry] of Object.entries(PATTERNED)) LAYOUTS.set(kind, { type: 'map', entry, extensible: true });
for (const entry of [...LAYOUTS.keys()] as Kind[]) {
  LAYOUTS.set(`${entry}Map`, { type: 'map', entry, extensible: false });
  LAYOUTS.set(`${entry}List`, { type: 'list', entry, extensible: false });
}

export const OBJECT_KINDS = Object.keys(OBJECTS) as readonly ObjectKind[];

export function layoutOf(kind: Kind): Layout | undefined {
  return LAYOUTS.get(kind);
}

/** What stands under `key` in a node of the given kind. */
export function fieldOf(kind: Kind, key: string): Field | undefined {
  const layout = layoutOf(kind);
  if (layout?.type === 'object') return layout.fields.get(key);
  return layout === undefined || (layout.extensible && key.startsWith('x-')) ? undefined : { kind: layout.entry };
}

export function isAvailable({ since = '2.0', until = '3.2' }: Availability, version: Version): boolean {
  return since <= version && version <= until;
}
