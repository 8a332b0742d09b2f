import { parse } from 'yaml';
import { api, dedent, ref, S, schemas } from '../support/documents';
import { fix } from '../support/fix';

test('a deep target moves to a named schema with its text and comments, and references follow', async () => {
  const { text, notes } = await fix(
    schemas(
      '3.1',
      `
      Buoy:
        properties:
          light:
            # How it blinks
            description: |
              Two

              lines
            properties:
              period: {maximum: 12345678901234567890} # seconds
      Beacon:
        items:
          $ref: '${S}/Buoy/properties/light'`,
    ),
    true,
  );
  expect(text).toBe(
    schemas(
      '3.1',
      `
      Buoy:
        properties:
          light: # How it blinks
            $ref: '${S}/BuoyLight'
      Beacon:
        items:
          $ref: '${S}/BuoyLight'
      BuoyLight:
        description: |
          Two

          lines
        properties:
          period: {maximum: 12345678901234567890} # seconds`,
    ),
  );
  expect(notes).toEqual(['moved schemas.Buoy (properties.light) to schema "BuoyLight"']);
});

test.each([
  ['3.0', '', { components: { schemas: { ReadTideResponse: { type: 'number' } } } }],
  ['3.0', 'components: {}', { components: { schemas: { ReadTideResponse: { type: 'number' } } } }],
  ['3.0', 'components:\n  schemas: {}', { components: { schemas: { ReadTideResponse: { type: 'number' } } } }],
  ['2.0', '', { definitions: { ReadTideResponse: { type: 'number' } } }],
])('in %s with %j, a target in a path gets the section that it needs', async (version, tail, expected) => {
  const body = schema => (version === '2.0' ? `{schema: ${schema}}` : `{content: {a/b: {schema: ${schema}}}}`);
  const pointer = `#/paths/~1tide/get/responses/200/${version === '2.0' ? '' : 'content/a~1b/'}schema`;
  const text = api(
    version,
    `paths:\n  /tide: {get: {operationId: readTide, responses: {'200': ${body('{type: number}')}, '201': ${body(`{$ref: '${pointer}'}`)}}}}\n${tail}`,
  );
  for (const input of [text, { 'a.json': parse(text) }]) {
    const fixed = await fix(input, true);
    expect(parse(fixed.text)).toMatchObject(expected);
    expect(fixed.text.match(/\/ReadTideResponse/g)).toHaveLength(2);
  }
});

test('a hundred targets, some inside others, all move', async () => {
  const names = Array.from({ length: 50 }, (_unused, index) => `S${index}`);
  const owner = name =>
    `${name}: {properties: {a: {items: {maximum: ${name.slice(1)}}}, b: ${ref(`${name}/properties/a`)}, c: ${ref(`${name}/properties/a/items`)}}}`;
  const { text } = await fix(schemas('3.0', names.map(owner).join('\n')), true);
  expect(parse(text).components.schemas).toMatchObject({
    S7: { properties: { a: { $ref: `${S}/S7A` }, b: { $ref: `${S}/S7A` }, c: { $ref: `${S}/S7AItem` } } },
    S7A: { items: { $ref: `${S}/S7AItem` } },
    S7AItem: { maximum: 7 },
  });
});

test('a target that only refers to a named schema is left, and the reference names that', async () => {
  const around = name => schemas('3.0', `{A: {items: ${ref('B')}}, B: {type: string}, C: {not: ${ref(name)}}}`);
  expect((await fix(around('A/items'), true)).text).toBe(around('B'));
});

test('a target in another file is skipped, with the reason', async () => {
  const files = {
    'a.yaml': schemas('3.0', `A: {items: {$ref: 'b.yaml#/properties/p'}}`),
    'b.yaml': dedent('properties: {p: {}}'),
  };
  expect(await fix(files, true)).toMatchObject({ files, skips: [expect.stringContaining('in another file')] });
});

test('a component with a forbidden name is renamed, with its references', async () => {
  const around = name => schemas('3.0', `{'${name}': {type: string}, A: {items: ${ref(name)}}}`);
  expect((await fix(around('Page[Song]'), true)).text).toBe(around('PageSong'));
});

test('a misread scalar is quoted by a safe fix', async () => {
  const around = values => schemas('3.0', `A: {type: string, enum: [SE, ${values}]}`);
  expect((await fix(around('NO, NULL'))).text).toBe(around("'NO', 'NULL'"));
});

test('a reference inside a schema that moves follows it', async () => {
  const here = '#/components/schemas/A/properties/b';
  const text = schemas(
    '3.0',
    `A: {properties: {b: {properties: {c: {type: string}, d: {$ref: '${here}/properties/c'}}}}}\nE: {items: {$ref: '${here}'}}`,
  );
  const { text: fixed } = await fix(text, true);
  expect(fixed).not.toContain('/properties/b');
  expect(fixed).toContain("d: {$ref: '#/components/schemas/ABC'}");
});
