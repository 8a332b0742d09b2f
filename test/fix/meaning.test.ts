// What `fix --unsafe` must leave alone, or must say, so that a description still means what it did.
import { parse } from 'yaml';
import { summarise } from '../../functions/cli/summary';
import { paths, ref, schemas } from '../support/documents';
import { fix, fixOnce } from '../support/fix';
import { folderWith } from '../support/folder';
import { DEFAULT_RULES, rulesOf } from '../support/ruleset';

const LID = '{type: object, properties: {a: {type: integer}, b: {type: string}}}';
const DONE = "responses: {'204': {description: Done}}";

const serving = (type, name) =>
  `paths: {/a: {get: {responses: {'200': {description: Found, content: {${type}: {schema: ${ref(name)}}}}}}}}`;

describe('a schema that is the root of XML', () => {
  test.each([
    [LID, { name: 'Array' }],
    [LID.replace('{', '{xml: {prefix: k}, '), { prefix: 'k', name: 'Array' }],
    [LID.replace('{', '{xml: {name: pot}, '), { name: 'pot' }],
  ])('keeps its element when %s is renamed', async (schema, xml) => {
    const { text } = await fix(
      schemas('3.0', `Array: ${schema}`, serving('application/atom+xml', 'Array')),
      true,
      rulesOf('hey-api'),
    );
    expect(parse(text).components.schemas.ArrayModel.xml).toEqual(xml);
  });

  test.each([
    ['application/xml', ['its name is that of an XML element']],
    ['application/json', []],
  ])('is not merged away, under %s', async (type, skips) => {
    expect(await fix(schemas('3.0', `{Lid: ${LID}, LidCopy: ${LID}}`, serving(type, 'LidCopy')), true)).toMatchObject({
      skips,
    });
  });
});

describe('a path', () => {
  const rules = { ...DEFAULT_RULES, ...rulesOf('oapi-codegen') };
  const taking = (path, name, location) =>
    paths(
      '3.0',
      `'${path}': {get: {parameters: [{name: ${name}, in: ${location}, required: true, schema: {type: string}}], ${DONE}}}`,
    );

  test.each([
    [taking('/pots/{potId}', 'pot_id', 'path'), '"pot_id" is likely meant for "{potId}"'],
    [taking('/lids/{id}', 'id', 'query'), 'the query parameter "id" is likely meant for the path'],
    [taking('/jobs/{id}/:cancel', 'id', 'path'), '":cancel" is likely an action'],
  ])('with a likely slip is left, and the slip is named: %#', async (text, slip) => {
    expect(await fix(text, true, rules)).toMatchObject({ text, skips: [expect.stringContaining(slip)] });
  });

  test.each([
    [rules, false],
    [DEFAULT_RULES, true],
  ])('asks for a parameter only if no fix has declared it: %#', async (active, asks) => {
    const folder = folderWith({ 'a.yaml': paths('3.0', `/kilns/:id: {get: {${DONE}}}`) });
    const summary = summarise(await fixOnce([folder.path('a.yaml')], true, active), 1, false);
    expect(summary.join().includes('now declare "id"')).toBe(asks);
  });
});

test("a new title keeps the author's words, and the note says what it replaced", async () => {
  const union = key =>
    `{oneOf: [{title: Fire at once, type: object, properties: {${key}: {type: string}}}, {type: string}]}`;
  const { notes } = await fix(
    { 'kiln.yaml': schemas('3.0', `{NewPot: ${union('kiln')}, NewTile: ${union('oven')}}`) },
    true,
    rulesOf('openapi-python-client'),
  );
  expect(notes).toEqual([
    'replaced the title "Fire at once" of schemas.NewTile (oneOf.0) in kiln.yaml by "NewTile Fire at once"',
  ]);
});

test.each([
  ['{type: array}', { type: 'array', items: {} }, 'openapi-python-client'],
  ["{type: integer, default: '3'}", { type: 'integer', default: 3 }, 'hey-api-zod'],
  ['{type: integer, default: many}', { type: 'integer', default: 'many' }, 'hey-api-zod'],
  ['{type: boolean, enum: [true]}', { type: 'boolean', enum: [true] }, 'openapi-generator-java'],
])('a cure is made only if it loses nothing: %s', async (property, after, id) => {
  const { text } = await fix(schemas('3.1', `Lamp: {type: object, properties: {a: ${property}}}`), true, rulesOf(id));
  expect(parse(text).components.schemas.Lamp.properties.a).toEqual(after);
});
