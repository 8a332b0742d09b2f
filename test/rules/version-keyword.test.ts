import { api, D, paths, S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const SCHEMA_3_1 =
  `const: a; prefixItems: [{}]; $defs: {}; $id: a; $schema: a; $anchor: a; $dynamicRef: a; $dynamicAnchor: a;
  $comment: a; patternProperties: {}; propertyNames: {}; unevaluatedItems: false; unevaluatedProperties: false; if: {}; then: {};
  else: {}; examples: [a]; contains: {}; minContains: 1; maxContains: 1; dependentRequired: {}; dependentSchemas: {};
  contentEncoding: a; contentMediaType: a; contentSchema: {}; exclusiveMinimum: 1; exclusiveMaximum: 1`.split(/;\s+/);

/** A document in which the pointer leads to `value`. */
function holding(version, pointer, value) {
  const keys = pointer.split('/').map(key => key.replaceAll('~1', '/'));
  return api(
    version,
    keys.reduceRight((inner, key, index) => {
      if (key === '0') return `[${inner}]`;
      return index === 0 ? `${key}: ${inner}` : `{'${key}': ${inner}}`;
    }, value),
  );
}

const MEDIA = 'components/responses/R/content/a';
const FIELDS = [
  ['3.1', 'webhooks', '{}'],
  ['3.1', 'jsonSchemaDialect', 'a'],
  ['3.1', 'info/summary', 'a'],
  ['3.1', 'info/license/identifier', 'MIT'],
  ['3.1', 'components/pathItems', '{}'],
  ['3.1', 'components/securitySchemes/K/type', 'mutualTLS'],
  ['3.2', '$self', 'a'],
  ['3.2', 'servers/0/name', 'a'],
  ['3.2', 'tags/0/summary', 'a'],
  ['3.2', 'tags/0/parent', 'a'],
  ['3.2', 'tags/0/kind', 'nav'],
  ['3.2', 'paths/~1a/query', '{}'],
  ['3.2', 'paths/~1a/additionalOperations', '{}'],
  ['3.2', 'paths/~1a/parameters/0/in', 'querystring'],
  ['3.2', 'paths/~1a/parameters/0/style', 'cookie'],
  ['3.2', 'components/mediaTypes', '{}'],
  ['3.2', 'components/responses/R/summary', 'a'],
  ['3.2', `${MEDIA}/itemSchema`, '{}'],
  ['3.2', `${MEDIA}/prefixEncoding`, '[]'],
  ['3.2', `${MEDIA}/itemEncoding`, '{}'],
  ['3.2', `${MEDIA}/encoding/p/encoding`, '{}'],
  ['3.2', 'components/examples/E/dataValue', 'a'],
  ['3.2', 'components/examples/E/serializedValue', 'a'],
  ['3.2', 'components/schemas/A/discriminator/defaultMapping', 'B'],
  ['3.2', 'components/schemas/A/xml/nodeType', 'text'],
  ['3.2', 'components/securitySchemes/K/deprecated', 'true'],
  ['3.2', 'components/securitySchemes/K/oauth2MetadataUrl', 'a'],
  ['3.2', 'components/securitySchemes/K/flows/deviceAuthorization', '{}'],
];
const BEFORE = { '3.1': '3.0', '3.2': '3.1' };
const fields = make => Object.fromEntries(FIELDS.map(field => [field[1], make(...field)]));

testRule('codegen-version-keyword', {
  reports: {
    ...each(SCHEMA_3_1, entry => [
      schema('3.0', `{${entry}}`),
      { [`${S}/A/${entry.split(':')[0]}`]: 'needs OpenAPI 3.1' },
    ]),
    ...fields((since, pointer, value) => [
      holding(BEFORE[since], pointer, value),
      { [`#/${pointer}`]: `needs OpenAPI ${since}` },
    ]),
    ...each(['oneOf', 'anyOf', 'not'], key => [
      schema('2.0', `{${key}: {}}`),
      { [`${D}/A/${key}`]: 'needs OpenAPI 3.0' },
    ]),
    'const, with its spelling': [schema('3.0', `{const: cat}`), { [`${S}/A/const`]: 'Write "enum: [cat]" instead.' }],
    'a numeric bound, with its spelling': [
      schema('2.0', `{exclusiveMinimum: 5}`),
      { [`${D}/A/exclusiveMinimum`]: 'Write "minimum: 5" with "exclusiveMinimum: true" instead.' },
    ],
    'a boolean bound from 3.1': [
      schema('3.1', `{maximum: 5, exclusiveMaximum: true, exclusiveMinimum: false}`),
      { [`${S}/A/exclusiveMaximum`]: 'Write "exclusiveMaximum: 5"', [`${S}/A/exclusiveMinimum`]: 'Remove it.' },
    ],
    'boolean schemas': [
      schema('3.0', `{items: true, properties: {p: false}}`),
      { [`${S}/A/items`]: 'Write "{}"', [`${S}/A/properties/p`]: 'Write "not: {}"' },
    ],
    "2.0's fields in 3.x": [
      paths('3.0', `/a: {post: {consumes: [], parameters: [{in: body}]}}`),
      { '#/paths/~1a/post/consumes': 'belongs to OpenAPI 2.0', '#/paths/~1a/post/parameters/0/in': '"requestBody"' },
    ],
    "3.x's fields in 2.0": [
      paths('2.0', `/a: {post: {requestBody: {}}}`),
      { '#/paths/~1a/post/requestBody': '"in: body"' },
    ],
  },
  silent: {
    ...each(SCHEMA_3_1, entry => schema('3.1', `{${entry}}`)),
    ...fields(holding),
    'a boolean additionalProperties': schema('2.0', `{additionalProperties: false}`),
    'a boolean bound in 3.0': schema('3.0', `{minimum: 1, exclusiveMinimum: true}`),
    'a boolean bound in a draft 4 schema': schema(
      '3.1',
      `{$schema: 'http://json-schema.org/draft-04/schema#', items: {minimum: 1, exclusiveMinimum: true}}`,
    ),
    'a boolean bound in a draft 4 document': `${schema('3.1', `{minimum: 1, exclusiveMinimum: true}`)}jsonSchemaDialect: 'http://json-schema.org/draft-04/schema#'`,
    'properties named like keywords': schema('3.0', `{properties: {const: {}, if: {}, examples: {}, $id: {}}}`),
    'the examples of a parameter and a media type': paths(
      '3.0',
      `/a: {parameters: [{examples: {}, content: {a: {examples: {}}}}]}`,
    ),
    'the summary of a reference': paths('3.1', `/a: {get: {responses: {200: {$ref: '#/x', summary: a}}}}`),
    extensions: api('3.0', `x-webhooks: {a: {query: {}}}`),
  },
});

const inParameter = (version, fields) => api(version, `paths: {/a: {parameters: [{name: p, ${fields}}]}}`);
const PARAMETER = '#/paths/~1a/parameters/0';

testRule('codegen-version-keyword', {
  reports: {
    ...each(
      ['enum: [a]', 'default: a', 'format: uuid', 'maxLength: 3', 'pattern: x', 'minimum: 1', 'uniqueItems: true'],
      field => [
        inParameter('3.0', `in: query, schema: {}, ${field}`),
        { [`${PARAMETER}/${field.split(':')[0]}`]: 'Write it under "schema" instead.' },
      ],
    ),
    ...each(['tokenUrl', 'authorizationUrl', 'scopes'], key => [
      api('3.1', `components: {securitySchemes: {o: {${key}: {}}}}`),
      { [`#/components/securitySchemes/o/${key}`]: 'under "flows"' },
    ]),
    'a file': [schema('3.0', '{type: file}'), { [`${S}/A/type`]: 'format: binary' }],
    'a string discriminator': [
      schema('3.0', '{discriminator: kind}'),
      { [`${S}/A/discriminator`]: '"discriminator: {propertyName: kind}"' },
    ],
    'a tuple': [schema('3.1', '{items: [{}, {}]}'), { [`${S}/A/items`]: '"prefixItems"' }],
    'a $ref as a media type': [
      api('3.1', `components: {requestBodies: {B: {content: {a/b: {$ref: '#/x-m'}}}}}\nx-m: {}`),
      { '#/components/requestBodies/B/content/a~1b/$ref': 'needs OpenAPI 3.2' },
    ],
    'a schema on a query parameter of 2.0': [
      inParameter('2.0', 'in: query, schema: {}'),
      { [`${PARAMETER}/schema`]: 'not the body' },
    ],
    'a numeric bound on a parameter of 2.0': [
      inParameter('2.0', 'in: query, exclusiveMinimum: 5'),
      { [`${PARAMETER}/exclusiveMinimum`]: '"minimum: 5"' },
    ],
    'a key in a cookie in 2.0': [
      api('2.0', 'securityDefinitions: {k: {in: cookie}}'),
      { '#/securityDefinitions/k/in': 'needs OpenAPI 3.0' },
    ],
  },
  silent: {
    "2.0's own forms": api(
      '2.0',
      'definitions: {A: {type: file, discriminator: kind, items: [{}]}}\nparameters: {B: {in: body, schema: {}}, Q: {in: query, enum: [a]}}',
    ),
    'a tuple under an older dialect': schema(
      '3.1',
      `{$schema: 'http://json-schema.org/draft-07/schema#', items: [{}]}`,
    ),
    'allowReserved on a header, which no version has': api(
      '2.0',
      'responses: {R: {headers: {H: {allowReserved: true}}}}',
    ),
  },
});
