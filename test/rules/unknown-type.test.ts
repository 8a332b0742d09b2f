import { D, paths, S, schema, schemas, VERSIONS } from '../support/documents';
import { each, testRule } from '../support/rule';

const ADVICE = {
  strng: '"strng" is not a type of OpenAPI 3.1. Write "type: string".',
  String: 'Write "type: string".',
  interger: 'Write "type: integer".',
  obejct: 'Write "type: object".',
  int: 'Write "type: integer".',
  long: 'Write "type: integer, format: int64".',
  dateTime: 'Write "type: string, format: date-time".',
  None: `Write "type: 'null'".`,
  File: 'Write "type: string, format: binary".',
  'int[]': 'Write "type: array, items: {type: integer}".',
  any: 'Leave "type" out to accept any value.',
  money: 'Use string, number, integer, boolean, array or object.',
  constructor: 'Use string',
};

testRule('codegen-unknown-type', {
  reports: {
    ...each(Object.keys(ADVICE), name => [schema('3.1', `{type: '${name}'}`), { [`${S}/A/type`]: ADVICE[name] }]),
    ...each(VERSIONS, version => [
      schema(version, '{items: {type: bool}}'),
      { [`${version === '2.0' ? D : S}/A/items/type`]: 'boolean' },
    ]),
    "a schema's name": [
      schemas('3.0', '{A: {items: {type: Pet}}, Pet: {}}'),
      { [`${S}/A/items/type`]: `Write "$ref: '${S}/Pet'".` },
    ],
    'a type beside a format, which stays': [
      schema('3.0', '{type: long, format: int32}'),
      { [`${S}/A/type`]: 'Write "type: integer".' },
    ],
    'null where the version has none': [schema('3.0', '{type: None}'), { [`${S}/A/type`]: 'Use string' }],
    'a parameter and a header of 2.0': [
      paths(
        '2.0',
        `/a: {post: {parameters: [{name: a, in: formData, type: File}], responses: {'200': {headers: {B: {type: int}}}}}}`,
      ),
      {
        '#/paths/~1a/post/parameters/0/type': 'Write "type: file".',
        '#/paths/~1a/post/responses/200/headers/B/type': 'integer',
      },
    ],
  },
  silent: {
    ...each(
      [
        '{type: string}',
        '{type: file}',
        `{type: 'null'}`,
        '{type: null}',
        '{type: [strng]}',
        '{type: {type: string}}',
        '{properties: {type: {type: string}}, example: {type: gas}, default: {type: gas}, x-a: {type: gas}}',
      ],
      text => schema('3.0', text),
    ),
    'a parameter of 3.0, which has no type': paths('3.0', '/a: {parameters: [{name: a, in: query, type: int}]}'),
    'a security scheme': schemas('2.0', '{}', 'securityDefinitions: {a: {type: apiKey}}'),
  },
});
