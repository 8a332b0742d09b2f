// The check of the wire format by itself: each pair is a part of a description before and after a change.
import { parse } from 'yaml';
import { indexApi } from '../../functions/document/api';
import { declaredVersion } from '../../functions/document/version';
import { differencesBetween } from '../../functions/wire/compare';
import { sentenceFor } from '../../functions/wire/difference';
import { wireOf } from '../../functions/wire/read';
import { ref } from '../support/documents';

function wire(text) {
  const data = parse(text);
  return wireOf(indexApi({ source: '', data }, { version: declaredVersion(data)! }));
}

const between = (before, after) =>
  differencesBetween(wire(before), wire(after)).map(each => `${each.kind}: ${sentenceFor(each)}`);

const SCHEMAS = `components: {schemas: {
  Gas: {type: object, properties: {kind: {type: string}}},
  Oil: {type: object, properties: {kind: {type: string}}}}}`;

const operation = fields => `openapi: 3.1.0\npaths: {'/a/{id}': {post: {${fields}}}}\n${SCHEMAS}`;
const body = type => schema => operation(`requestBody: {content: {${type}: {schema: ${schema}}}}`);
const FILE = '{type: string, format: binary}';
const LIST = 'schema: {type: array, items: {type: string}}';

const PLACES = {
  json: body('application/json'),
  xml: body('application/xml'),
  part: schema => body('multipart/form-data')(`{properties: {a: ${schema}}}`),
  form: body('application/x-www-form-urlencoded'),
  parameter: fields => operation(`parameters: [{name: a, ${fields}}]`),
  operation,
  root: fields => `openapi: 3.1.0\n${fields}`,
};

const SAME = [
  ['json', '{allOf: [{properties: {a: {}}}, {properties: {b: {}}}]}', '{type: object, properties: {b: {}, a: {}}}'],
  ['json', '{oneOf: [{const: a}, {const: b}]}', '{type: string, enum: [b, a]}'],
  ['json', "{anyOf: [{type: string}, {type: 'null'}]}", "{type: [string, 'null']}"],
  ['json', "{type: integer, default: '5'}", '{type: integer, default: 5}'],
  ['json', ref('Gas'), ref('Oil')],
  ['json', '{type: int}', '{type: integer}'],
  ['part', `{oneOf: [${FILE}, {type: array, items: ${FILE}}]}`, `{type: array, items: ${FILE}}`],
  ['parameter', `in: query, ${LIST}`, `in: query, style: form, explode: true, ${LIST}`],
  ['parameter', `in: query, collectionFormat: pipes, ${LIST}`, `in: query, style: pipeDelimited, ${LIST}`],
  ['parameter', "in: query, required: 'yes'", 'in: query, required: true'],
  ['root', "paths: {'/a/:id': {get: {}}}", "paths: {'/a/{key}': {get: {parameters: [{name: key, in: path}]}}}"],
];

const DIFFERENT = [
  ['json', '{type: string}', '{}', 'loosened: the body of POST /a/{id} would take other types'],
  ['json', '{enum: [a]}', '{type: string}', 'loosened: the body of POST /a/{id} would take other values'],
  ['json', '{type: string, default: a}', '{type: string}', 'omitted: the body of POST /a/{id} would lose its default'],
  ['json', '{default: a}', '{default: b}', 'harmed: the body of POST /a/{id} would have the default "b"'],
  ['json', '{enum: [a, b]}', '{enum: [a]}', 'would lose the value "b"'],
  ['json', '{type: string}', '{type: string, enum: [a]}', 'would take only some values'],
  ['json', '{type: integer, format: int64}', '{type: integer}', 'would no longer have 64 bits'],
  ['json', '{type: number}', '{type: integer}', 'would no longer take every type'],
  ['json', "{type: [string, 'null']}", '{type: string}', 'would no longer take null'],
  ['json', '{properties: {a: {}}}', '{properties: {a: {}}, required: [a]}', 'would require "a"'],
  ['json', '{properties: {a: {}}}', '{properties: {a: {}, b: {}}}', 'would gain the property "b"'],
  ['json', '{properties: {a: {}}}', '{properties: {a: {readOnly: true}}}', 'harmed: "a" of the body'],
  ['json', '{properties: {a: {}}}', '{properties: {a: {}}, additionalProperties: false}', 'no further properties'],
  ['json', '{items: {items: {enum: [1]}}}', '{items: {items: {enum: [2]}}}', 'would lose the value "1"'],
  [
    'json',
    `{oneOf: [${ref('Gas')}], discriminator: {propertyName: kind}}`,
    `{oneOf: [${ref('Oil')}], discriminator: {propertyName: kind}}`,
    'would lose the discriminator\'s value "Gas"',
  ],
  ['xml', ref('Gas'), ref('Oil'), 'would be written differently in XML'],
  ['xml', '{properties: {a: {xml: {attribute: true}}}}', '{properties: {a: {}}}', 'differently in XML'],
  ['part', FILE, '{type: string}', 'harmed: "a" of the body of POST /a/{id} would no longer be sent as a file'],
  ['part', `{type: array, items: ${FILE}}`, FILE, 'would take only one file'],
  ['part', `{oneOf: [${FILE}, ${FILE}]}`, `{oneOf: [${FILE}, {type: string}]}`, 'no longer be sent as a file'],
  ['form', '{properties: {a: {}}}', '{type: object}', 'would no longer have the field "a"'],
  ['parameter', `in: query, ${LIST}`, `in: query, explode: false, ${LIST}`, 'would be written in another style'],
  ['parameter', `in: query, ${LIST}`, 'in: query, schema: {type: string}', 'no longer once for each item'],
  ['parameter', 'in: query', 'in: query, required: true', 'would become required'],
  ['parameter', 'in: query, allowReserved: true, schema: {}', 'in: query, schema: {}', 'encoded in another way'],
  ['operation', 'parameters: [{name: a, in: query}]', '', 'the parameter "a" of POST /a/{id} would be lost'],
  ['operation', "responses: {'200': {}}", "responses: {'201': {}}", 'the response 200 of POST /a/{id} would be lost'],
  ['operation', 'security: [{a: [read]}]', 'security: [{a: []}]', 'the security of POST /a/{id} would change'],
  ['operation', 'servers: [{url: /v2}]', '', 'would go to another server'],
  [
    'operation',
    'requestBody: {content: {application/json: {schema: {}}, text/json: {schema: {}}}}',
    'requestBody: {content: {application/json: {schema: {}}}}',
    'omitted: the body of POST /a/{id} would lose "text/json"',
  ],
  [
    'operation',
    'requestBody: {content: {application/json: {schema: {properties: {a: {}, b: {}}}}, multipart/form-data: {schema: {properties: {a: {}}}}}}',
    'requestBody: {content: {application/json: {schema: {properties: {a: {}, b: {}}}}}}',
    'omitted: the body of POST /a/{id} would lose "multipart/form-data"',
  ],
  [
    'operation',
    'requestBody: {content: {application/json: {schema: {properties: {a: {}}}}, multipart/form-data: {schema: {properties: {c: {}}}}}}',
    'requestBody: {content: {application/json: {schema: {properties: {a: {}}}}}}',
    'and with it what no other media type carries',
  ],
  ['root', 'paths: {/a: {get: {}}}', 'paths: {/b: {get: {}}}', 'GET /a would be lost'],
  ['root', 'servers: [{url: /v1}]', 'servers: [{url: /v2}]', 'the description would have other servers'],
];

test.each(SAME)('in %s, %s is the same as %s', (place, before, after) => {
  expect(between(PLACES[place](before), PLACES[place](after))).toEqual([]);
});

test.each(DIFFERENT)('in %s, %s differs from %s', (place, before, after, words) => {
  const [first] = between(PLACES[place](before), PLACES[place](after));
  expect(first).toContain(words);
  expect(first).toMatch(/^(?:loosened|omitted)/.test(words) ? /^[lo]/ : /^harmed/);
});

test('a recursive union is compared to an end', () => {
  const tree = values => `openapi: 3.1.0
components: {schemas: {
  A: {oneOf: [${ref('B')}, ${ref('C')}]},
  B: {properties: {next: ${ref('A')}}},
  C: {properties: {next: {oneOf: [${ref('A')}, ${ref('B')}]}, size: {enum: [${values}]}}}}}`;
  expect(between(tree('1, 2'), tree('1, 2'))).toEqual([]);
  expect(between(tree('1, 2'), tree('1'))).toEqual([expect.stringContaining('would lose the value "2"')]);
});
