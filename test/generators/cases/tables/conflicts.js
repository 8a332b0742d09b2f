// Fields that exclude each other, and values that have the right type and are invalid all the same.
import { content, INTEGER, object, parameter, query, STRING } from '../parts.js';
import { inRoom, operation } from './positions.js';

const SITE = 'https://example.com';
const DONE = { description: 'Done' };
const EXAMPLES = { examples: { dim: { value: 'dim' } } };
const answering = fields => operation({ responses: { 200: { ...DONE, ...fields } } });
const inMedia = fields => answering({ content: { 'application/json': { schema: STRING, ...fields } } });
const asProperty = glow => inRoom(object({ glow }));

const withScheme = (scheme, scopes = []) => ({
  ...operation({ security: [{ 'key§': scopes }] }),
  components: { securitySchemes: { 'key§': scheme } },
});

const BEARER = { type: 'http', scheme: 'bearer' };

const OF_ARGUMENTS = [
  { schema: STRING, example: 'dim', ...EXAMPLES },
  { schema: STRING, ...content(STRING) },
  content(STRING, 'application/json', 'text/plain'),
  ...[{ explode: true }, { example: 'dim' }, EXAMPLES].map(more => ({ ...content(STRING), ...more })),
];

const ONLY_IN_A_QUERY = [{ allowEmptyValue: true }, { allowReserved: true }];

const CONFLICTS = [
  ...[
    ...OF_ARGUMENTS,
    ...[{ style: 'form' }, { allowReserved: true }].map(more => ({ ...content(STRING), ...more })),
  ].map(fields => operation({ parameters: [{ name: 'glow', in: 'query', ...fields }] })),
  ...ONLY_IN_A_QUERY.map(more => operation({ parameters: [parameter('header', 'glow', STRING, more)] })),
  ...[
    ...OF_ARGUMENTS,
    { ...content(STRING), style: 'simple' },
    ...ONLY_IN_A_QUERY.map(more => ({ schema: STRING, ...more })),
  ].map(header => answering({ headers: { 'X-Glow': header } })),
  inMedia({ example: 'dim', ...EXAMPLES }),
  inMedia({ examples: { dim: { value: 'dim', externalValue: SITE } } }),
  answering({ links: { next: { operationId: 'save§', operationRef: '#/paths/~1lamps§/post' } } }),
  asProperty({ ...STRING, readOnly: true, writeOnly: true }),
  withScheme({ ...BEARER, in: 'header' }),
  withScheme({ type: 'oauth2', flows: { implicit: { authorizationUrl: SITE, tokenUrl: SITE, scopes: {} } } }),
  {
    ...operation({ parameters: [{ $ref: '#/components/parameters/Glow§', required: true }] }),
    components: { parameters: { 'Glow§': query('glow') } },
  },
  {
    paths: {
      '/bulbs§': { get: { responses: { 204: DONE } } },
      '/lamps§': { $ref: '#/paths/~1bulbs§', parameters: [query('glow')] },
    },
  },
];

const INVALID = [
  ...[{ minLength: -1 }, { maxLength: 1.5 }].map(more => asProperty({ ...STRING, ...more })),
  asProperty({ ...INTEGER, multipleOf: 0 }),
  asProperty({ ...STRING, xml: { namespace: 'lamps' } }),
  ...[null, 'read'].map(scopes => withScheme(BEARER, scopes)),
];

export function conflictCells(version) {
  const inAll = [
    { trait: 'path-without-slash', part: operation({}, 'lamps§') },
    {
      trait: 'repeated-entry',
      part: operation(),
      change: { path: ['tags'], value: [{ name: 'a' }, { ...DONE, name: 'a' }] },
    },
  ];
  if (version === '2.0') {
    const scheme = { securityDefinitions: { 'key§': { type: 'basic', name: 'X-Key', in: 'header' } } };
    return [...inAll, { trait: 'conflicting-field', part: { ...operation(), ...scheme } }];
  }
  return [
    ...inAll,
    ...CONFLICTS.map(part => ({ trait: 'conflicting-field', part })),
    ...INVALID.map(part => ({ trait: 'invalid-value', part })),
    { trait: 'invalid-value', part: { ...operation(), openapi: version, isWhole: true } },
  ];
}
