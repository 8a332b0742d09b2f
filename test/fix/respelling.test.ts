import { D, ref, S, schemas } from '../support/documents';
import { fix } from '../support/fix';

const document = (version, text) => schemas(version, `A: ${text}\nB: {type: object}`);

test.each([
  ['3.1', '{type: string, nullable: true}', `{type: [string, 'null']}`],
  ['3.1', '{nullable: true, type: [string, integer]}', `{type: [string, integer, 'null']}`],
  ['3.1', '{type: string, x-nullable: true, enum: [a]}', `{type: [string, 'null'], enum: [a, null]}`],
  ['3.1', '{type: string, nullable: true, x-nullable: true}', `{type: [string, 'null'], x-nullable: true}`],
  ['3.1', '{type: string, nullable: true, const: a}', `{type: [string, 'null'], enum: [a, null]}`],
  ['3.1', '{nullable: true}', '{}'],
  ['3.1', `{$ref: '${S}/B', nullable: true}`, `{anyOf: [${ref('B')}, {type: 'null'}]}`],
  ['3.1', `{allOf: [${ref('B')}], nullable: true}`, `{anyOf: [${ref('B')}, {type: 'null'}]}`],
  ['3.1', `{type: object, $ref: '${S}/B', nullable: true}`, `{anyOf: [${ref('B')}, {type: 'null'}]}`],
  ['3.1', `{allOf: [${ref('B')}, {nullable: true}]}`, `{anyOf: [${ref('B')}, {type: 'null'}]}`],
  ['3.1', `{allOf: [{nullable: true, title: T}, ${ref('B')}]}`, `{anyOf: [{type: 'null', title: T}, ${ref('B')}]}`],
  ['3.1', `{oneOf: [${ref('B')}, {nullable: true}]}`, `{oneOf: [${ref('B')}, {type: 'null'}]}`],
  [
    '3.0',
    `{allOf: [${ref('B')}, {x-nullable: true}]}`,
    `{anyOf: [${ref('B')}, {type: object, nullable: true, enum: [null]}]}`,
  ],
  ['3.1', '{type: [string, null]}', `{type: [string, 'null']}`],
  ['3.1', '{type: null}', `{type: 'null'}`],
  ['3.1', '{minimum: 1.50, exclusiveMinimum: true}', '{exclusiveMinimum: 1.50}'],
  ['3.1', '{maximum: 1, exclusiveMaximum: false}', '{maximum: 1}'],
  ['3.0', '{type: string, x-nullable: true}', '{type: string, nullable: true}'],
  ['3.0', `{type: [string, 'null'], enum: [a]}`, '{type: string, nullable: true, enum: [a, null]}'],
  ['3.0', '{type: [string]}', '{type: string}'],
  ['3.0', '{type: [string, integer]}', '{anyOf: [{type: string}, {type: integer}]}'],
  [
    '3.0',
    `{anyOf: [${ref('B')}, {type: 'null'}]}`,
    `{anyOf: [${ref('B')}, {type: 'object', nullable: true, enum: [null]}]}`,
  ],
  ['3.0', '{const: 12345678901234567890}', '{enum: [12345678901234567890]}'],
  ['3.0', '{const: {a: 1}}', '{enum: [{a: 1}]}'],
  ['3.0', '{exclusiveMaximum: 1e3}', '{maximum: 1e3, exclusiveMaximum: true}'],
  ['3.0', '{minimum: 0, exclusiveMinimum: 5}', '{minimum: 5, exclusiveMinimum: true}'],
  ['3.0', '{minimum: 9, exclusiveMinimum: 5}', '{minimum: 9}'],
  ['3.0', `{$ref: "${D}/B"}`, `{$ref: "${S}/B"}`],
  ['2.0', `{type: [string, 'null']}`, '{type: string, x-nullable: true}'],
  ['2.0', '{type: string, nullable: true, enum: [a]}', '{type: string, x-nullable: true, enum: [a]}'],
])('in %s, %s becomes %s', async (version, before, after) => {
  expect((await fix(document(version, before))).text).toBe(document(version, after));
});

test.each([
  ['3.0', `{type: [string, 'null'], nullable: false}`, '"nullable" contradicts it'],
  [
    '3.1',
    `{allOf: [${ref('B')}, {required: [a]}, {nullable: true}]}`,
    'the schema would have to be moved into an "anyOf"',
  ],
  [
    '3.1',
    `{allOf: [${ref('B')}, {nullable: true, required: [a]}]}`,
    'the schema would have to be moved into an "anyOf"',
  ],
  ['3.0', '{type: [text]}', 'it names an unknown type'],
  ['3.0', '{type: null}', 'the type may just be missing'],
  ['3.0', '{const: a, enum: [a, b]}', 'there is an "enum" already'],
  ['3.1', '{exclusiveMinimum: true}', 'there is no "minimum"'],
  ['2.0', '{type: [string, integer]}', 'several types need a choice of layout'],
])('in %s, %s is skipped', async (version, text, reason) => {
  expect(await fix(document(version, text), true)).toMatchObject({ text: document(version, text), skips: [reason] });
});

test('nothing unsafe happens by default, and no name changes even with unsafe', async () => {
  const names = `{properties: {a_b: {enum: [a, A, '*']}, aB: {}}}`;
  const unsafe = schemas(
    '3.0',
    `{A: {enum: [a], type: string, nullable: true}, B: ${names}, C: ${names}}`,
    'paths: {/:id: {}}',
  );
  expect((await fix(unsafe)).text).toBe(unsafe);
  expect((await fix(document('3.0', names), true)).text).toBe(document('3.0', names));
});

test('x-lint-ignore keeps a node as it is', async () => {
  const text = document('3.1', '{type: string, nullable: true, x-lint-ignore: codegen-nullable-keyword}');
  expect((await fix(text)).text).toBe(text);
});
