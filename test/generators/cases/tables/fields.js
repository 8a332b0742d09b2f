// Each field of each kind of object, spoilt in each way. A cell is a valid part of a description, and one change to it.
import { content, INTEGER, list, MULTIPART, object, query, response, STRING } from '../parts.js';
import { inRoom, operation } from './positions.js';

const SITE = 'https://example.com';
const POST = ['paths', '/lamps§', 'post'];
const JSON_TYPE = 'application/json';
const DONE = { description: 'Done' };

const inInfo = (key, value) => [['info', key], { ...operation(), info: { [key]: value } }];
const atRoot = (key, value, ...below) => [[key, ...below], { ...operation(), [key]: value }];
const inOperation = (fields, ...below) => [[...POST, ...below], operation(fields)];
const answering = (value, ...below) => inOperation({ responses: { 200: value } }, 'responses', '200', ...below);
const inMedia = (more, ...below) =>
  answering({ ...DONE, content: { [JSON_TYPE]: { schema: STRING, ...more } } }, 'content', JSON_TYPE, ...below);

const SERVERS = [{ url: `${SITE}/{room}`, variables: { room: { default: 'hall' } } }];

const FLOW = { authorizationUrl: SITE, tokenUrl: SITE, scopes: {} };

function schemeFor(key, version) {
  if (/^(?:scheme|bearerFormat)$/.test(key) && version !== '2.0') return { type: 'http', scheme: 'bearer' };
  if (key === 'openIdConnectUrl' && version !== '2.0') return { type: 'openIdConnect', openIdConnectUrl: SITE };
  if (!/flow|Url|scopes/.test(key)) return { type: 'apiKey', name: 'X-Key', in: 'header' };
  return version === '2.0'
    ? { type: 'oauth2', flow: 'accessCode', ...FLOW }
    : { type: 'oauth2', flows: { authorizationCode: FLOW } };
}

function inScheme(scheme, version, ...below) {
  const schemes = { 'key§': scheme };
  const used = operation({ security: [{ 'key§': [] }] });
  if (version === '2.0') return [['securityDefinitions', 'key§', ...below], { ...used, securityDefinitions: schemes }];
  return [['components', 'securitySchemes', 'key§', ...below], { ...used, components: { securitySchemes: schemes } }];
}

/** A schema of the type that a keyword belongs to. */
function schemaFor(key) {
  if (/items|contains/i.test(key)) return list(STRING);
  if (/propert|required|depend|discriminator|Of$/i.test(key)) return object({ kind: STRING });
  return /mum|multiple/i.test(key) ? INTEGER : STRING;
}

function inSchema(schema, version, ...below) {
  const lamp = object({ glow: schema });
  if (version !== '2.0') return [['components', 'schemas', 'Lamp§', 'properties', 'glow', ...below], inRoom(lamp)];
  const used = operation({ responses: { 200: { ...DONE, schema: { $ref: '#/definitions/Lamp§' } } } });
  return [['definitions', 'Lamp§', 'properties', 'glow', ...below], { ...used, definitions: { 'Lamp§': lamp } }];
}

/** A parameter or header, with its schema as the version writes that. */
const typed = (key, version) => (version === '2.0' ? schemaFor(/items|mum/i.test(key) ? key : '') : { schema: STRING });

function parameterFor(key, version) {
  if (key === 'content' && version !== '2.0') return { name: 'glow', in: 'query', ...content(STRING) };
  if (key === 'schema' && version === '2.0') return { name: 'glow', in: 'body', schema: STRING };
  return { name: 'glow', in: 'query', ...typed(key, version) };
}

/** For each kind, from a field and a version to the path of such an object and a part of a description that has it. */
const HOSTS = {
  Root: () => [[], operation()],
  Info: () => [['info'], operation()],
  Contact: () => inInfo('contact', { name: 'Lamps' }),
  // From 3.1 some parsers want either an address or an identifier.
  License: key => inInfo('license', { name: 'MIT', ...(key !== 'identifier' && { url: 'https://example.com/mit' }) }),
  Server: () => atRoot('servers', SERVERS, 0),
  ServerVariable: () => atRoot('servers', SERVERS, 0, 'variables', 'room'),
  ExternalDocs: () => inOperation({ externalDocs: { url: SITE } }, 'externalDocs'),
  Tag: () => atRoot('tags', [{ name: 'lamps' }], 0),
  Components: () => atRoot('components', {}),
  PathItem: () => [POST.slice(0, 2), operation()],
  Operation: () => inOperation({}),
  Parameter: (key, version) => inOperation({ parameters: [parameterFor(key, version)] }, 'parameters', 0),
  Header: (key, version) => answering({ ...DONE, headers: { 'X-Glow': typed(key, version) } }, 'headers', 'X-Glow'),
  RequestBody: () => inOperation({ requestBody: content(STRING) }, 'requestBody'),
  Response: () => answering(DONE),
  MediaType: () => inMedia({}),
  Encoding: () =>
    inOperation(
      { requestBody: { content: { [MULTIPART]: { schema: object({ glow: STRING }), encoding: { glow: {} } } } } },
      ...['requestBody', 'content', MULTIPART, 'encoding', 'glow'],
    ),
  Example: key => inMedia({ examples: { dim: key === 'externalValue' ? {} : { value: 'dim' } } }, 'examples', 'dim'),
  Link: key =>
    answering(
      { ...response(STRING), links: { next: key === 'operationRef' ? {} : { operationId: 'save§' } } },
      'links',
      'next',
    ),
  SecurityScheme: (key, version) => inScheme(schemeFor(key, version), version),
  OAuthFlows: (_key, version) => inScheme(schemeFor('flows', version), version, 'flows'),
  OAuthFlow: (_key, version) => inScheme(schemeFor('flows', version), version, 'flows', 'authorizationCode'),
  Schema: (key, version) => inSchema(schemaFor(key), version),
  Discriminator: (_key, version) =>
    inSchema(
      object({ kind: STRING }, { required: ['kind'], discriminator: { propertyName: 'kind' } }),
      version,
      'discriminator',
    ),
  Xml: (_key, version) => inSchema({ ...STRING, xml: { name: 'glow' } }, version, 'xml'),
};

const NOT_IN_2_0 = /^(?:Server|Components|RequestBody|MediaType|Encoding|Example|Link|OAuthFlow|Discriminator)/;

const VALID = {
  schemes: ['https'],
  consumes: [JSON_TYPE],
  produces: [JSON_TYPE],
  'Root.tags': [{ name: 'lamps' }],
  'Schema.required': ['kind'],
  'Schema.type': ['string'],
  'PathItem.parameters': [query('glow')],
  type: 'string',
  style: 'form',
  collectionFormat: 'csv',
  host: 'example.com',
  basePath: '/lamps',
  swagger: '2.0',
  query: { responses: { 204: DONE } },
  deviceAuthorization: FLOW,
  defaultMapping: '#/components/schemas/Lamp§',
};

/** A value that the field may have in some version. */
function validValue(kind, key, form, holds = '') {
  const [type] = form.types;
  if (holds.startsWith('Schema')) return { Schema: STRING, SchemaList: [STRING], SchemaMap: { kind: STRING } }[holds];
  const plain = {
    text: form.syntax ? SITE : 'dim',
    number: 1,
    flag: true,
    object: {},
    list: form.entries?.includes('object') ? [{}] : ['dim'],
  };
  return VALID[`${kind}.${key}`] ?? VALID[key] ?? (holds.endsWith('List') ? [] : plain[type]);
}

/** As authors write them by mistake. */
const PLAIN = { text: 1.5, number: '1', flag: 'true', list: 'dim', object: 'dim' };

const TYPE_ALIASES = 'null int long float double bool file date uuid any String'.split(' ');

const ENTRY_KEYS = { paths: '/odd§', responses: '404', content: JSON_TYPE };

const EMPTY_TEXT_MATTERS = /^(?:name|title|version|operationId|format|pattern|propertyName|type|default|email)$|url$/i;

/** Each change as its trait, its value, and for an entry of a map its key. */
function* changesTo(kind, key, form, holds) {
  const { types, entries, words, syntax } = form;
  const [type] = types;
  const plain = key === 'required' && type === 'list' ? true : PLAIN[type];
  yield ['null-field', null];
  yield ['mistyped-field', plain];
  if (kind === 'Schema' && key.startsWith('exclusive')) yield ['mistyped-field', type === 'flag' ? 1 : true];
  if (kind === 'Schema' && key === 'type') for (const word of TYPE_ALIASES) yield ['invalid-value', word];
  if (kind === 'Schema' && key === 'items') yield ['mistyped-field', [STRING, INTEGER]];
  if (kind === 'Schema' && key === 'required') for (const value of [false, 'kind']) yield ['mistyped-field', value];
  if (type === 'object' || type === 'list') yield ['mistyped-field', type === 'list' ? {} : []];
  if (type !== 'flag' && type !== 'number')
    yield [
      'mistyped-field',
      type === 'list' || types.includes('list') ? { dim: 1 } : key === 'type' ? ['string', 'null'] : ['string'],
    ];
  // An empty object of these kinds lacks a field, which is another trait.
  const lacksField = holds === 'ExternalDocs' || holds === 'Server';
  if (types.includes('list') || (type === 'object' && !lacksField))
    yield ['empty-field', types.includes('list') ? [] : {}];
  else if (type === 'text' && EMPTY_TEXT_MATTERS.test(key)) yield ['empty-field', ''];
  if (words !== undefined || syntax !== undefined)
    yield ['invalid-value', words ? 'dim' : key === 'pattern' ? '(?i)dim' : 'see the site'];
  const valid = validValue(kind, key, form, holds);
  if (types.includes('list') && Array.isArray(valid) && valid.length > 0)
    yield ['repeated-entry', [...valid, ...valid]];
  const wrongEntries = entries?.[0] === 'text' ? [{ dim: 1 }] : [['dim'], entries?.[0] === 'list' ? {} : []];
  for (const entry of entries === undefined ? [] : [null, PLAIN[entries[0]], ...wrongEntries]) {
    const trait = entry === null ? 'null-field' : 'mistyped-field';
    yield type === 'object'
      ? [trait, entry, ENTRY_KEYS[key] ?? 'odd§']
      : [trait, key === 'type' ? ['string', entry] : [entry]];
  }
}

/** The cells of one version, each with the `part` that it changes at a `path`. A value that is `undefined` goes. */
export function* fieldCells(version, { fieldOf, formsOf, hasField, REQUIRED_FIELDS }) {
  for (const [kind, hostOf] of Object.entries(HOSTS)) {
    if (version === '2.0' && NOT_IN_2_0.test(kind)) continue;
    const cell = (key, trait, value, entry) => {
      const [above, part] = hostOf(key, version);
      return { trait, part, change: { path: [...above, key, ...(entry === undefined ? [] : [entry])], value } };
    };
    yield cell('colour', 'unknown-field', 'red');
    yield cell('x-oai-colour', 'unknown-field', 'red');
    if (kind === 'Header') yield* [cell('name', 'unknown-field', 'Room'), cell('in', 'unknown-field', 'header')];
    if (kind === 'Schema')
      yield {
        ...cell('title', 'mistyped-field', true),
        change: { path: [...hostOf('title', version)[0], 'required'], value: true },
      };
    for (const [key, form] of formsOf(kind, version)) {
      const holds = fieldOf(kind, key)?.kind;
      if (!hasField(kind, key, version)) yield cell(key, 'unknown-field', validValue(kind, key, form, holds));
      else if (!form.types.includes('null')) {
        if (REQUIRED_FIELDS[kind]?.[key] !== undefined) yield cell(key, 'missing-field', undefined);
        for (const change of changesTo(kind, key, form, holds)) yield cell(key, ...change);
      }
    }
  }
}
