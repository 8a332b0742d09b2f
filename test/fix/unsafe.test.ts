import { parse } from 'yaml';
import { api, paths, ref, S, schema, schemas } from '../support/documents';
import { fix } from '../support/fix';
import { DEFAULT_RULES } from '../support/ruleset';

const POINT = '{properties: {x: {type: number}, y: {type: number}}}';
const MERGING = { 'codegen-duplicate-schema': DEFAULT_RULES['codegen-duplicate-schema'] };
const schemasIn = text => parse(text).components.schemas;

describe('merging', () => {
  test('rewrites every reference and says which name went', async () => {
    const around = (name, twin) =>
      schemas(
        '3.0',
        `
        A: ${POINT}${twin}
        User: {items: ${ref(name)}, not: ${ref(`${name}/properties/x`)}, x-see: ${ref(name)}}
        Other: ${ref('Bee')}
        Bee: {type: string}`,
      );
    expect(await fix(around('A2', `\n        A2: ${POINT}`), true, MERGING)).toMatchObject({
      text: around('A', ''),
      notes: ['merged schema "A2" into "A"'],
    });
  });

  test('follows a reference into a list whose order differs', async () => {
    const { text } = await fix(
      schemas(
        '3.0',
        `
        A: {oneOf: [{type: string}, {type: integer}]}
        A2: {oneOf: [{type: integer}, {type: string}]}
        C: ${ref('A2/oneOf/0')}`,
      ),
      true,
      MERGING,
    );
    expect(schemasIn(text).C).toEqual({ $ref: `${S}/A/oneOf/1` });
  });

  test('rewrites a discriminator mapping into the interior of a twin', async () => {
    const { text } = await fix(
      schemas(
        '3.0',
        `
        A: {items: {properties: {k: {}}}}
        B: {items: {properties: {k: {}}}}
        U: {discriminator: {propertyName: k, mapping: {b: '${S}/B/items'}}}`,
      ),
      true,
    );
    expect(schemasIn(text).U.discriminator.mapping).toEqual({ b: `${S}/A/items` });
  });

  test('merges recursive twins and their parents', async () => {
    const { text } = await fix(
      schemas(
        '3.1',
        `
        A: {properties: {next: ${ref('A2')}}}
        A2: {properties: {next: ${ref('A')}}}
        C: {items: ${ref('A2')}}
        D: {items: ${ref('A')}}`,
      ),
      true,
    );
    expect(text).toBe(schemas('3.1', `A: {properties: {next: ${ref('A')}}}\nC: {items: ${ref('A')}}`));
  });

  test('rewrites references in other files', async () => {
    const { files, notes } = await fix(
      {
        'openapi.yaml': schemas('3.0', `{A: {$ref: s/a.yaml}, A2: {$ref: s/b.yaml}, C: {$ref: s/c.yaml}}`),
        's/a.yaml': POINT,
        's/b.yaml': POINT,
        's/c.yaml': `{items: {$ref: ./b.yaml}, not: {$ref: '../openapi.yaml${S}/A2'}}`,
      },
      true,
    );
    expect(files).toEqual({
      'openapi.yaml': schemas('3.0', `{A: {$ref: s/a.yaml}, C: {$ref: s/c.yaml}}`),
      's/a.yaml': POINT,
      's/b.yaml': POINT,
      's/c.yaml': `{items: {$ref: ./a.yaml}, not: {$ref: '../openapi.yaml${S}/A'}}`,
    });
    expect(notes).toEqual(['merged schema "A2" into "A"; s/b.yaml is now unused']);
  });

  test('points references to a file at the file that is kept, and leaves the other on disk', async () => {
    const root = second => schemas('3.0', `U: {items: {$ref: Tug.yaml}, not: {$ref: ${second}}}`);
    const { files, notes } = await fix(
      { 'openapi.yaml': root('Tug2.yaml'), 'Tug.yaml': POINT, 'Tug2.yaml': POINT },
      true,
    );
    expect(files).toEqual({ 'openapi.yaml': root('Tug.yaml'), 'Tug.yaml': POINT, 'Tug2.yaml': POINT });
    expect(notes).toEqual(['merged schema "Tug2" into "Tug"; Tug2.yaml is now unused']);
  });

  test('says when notes go with the twin', async () => {
    const { notes } = await fix(schemas('3.0', '{A: {enum: [a]}, B: {enum: [a], description: Its own}}'), true);
    expect(notes).toEqual(['merged schema "B" into "A", without its own descriptions and examples']);
  });

  test.each([
    ['two names', `{A: ${POINT}, A2: ${POINT}, U: {oneOf: [${ref('A')}, ${ref('A2')}]}}`],
    ['a name and an inline copy', `{A: ${POINT}, U: {oneOf: [${ref('A')}, ${POINT}]}}`],
  ])('never makes %s in one union the same member', async (_name, entries) => {
    const text = schemas('3.0', entries);
    expect(await fix(text, true)).toMatchObject({ text, skips: ['a composition would list the same schema twice'] });
  });

  test('keeps an inline copy whose properties have notes of their own', async () => {
    const text = schemas('3.1', `{Point: ${POINT}, A: {items: ${POINT.replace('{type', '{description: East, type')}}}`);
    expect(await fix(text, true)).toMatchObject({
      text,
      skips: ['its parts have descriptions or examples of their own'],
    });
  });

  test('skips a twin whose notes something refers to', async () => {
    const text = schemas('3.0', `{A: {enum: [a]}, B: {enum: [a], example: a}, C: {example: ${ref('B/example')}}}`);
    expect(await fix(text, true)).toMatchObject({
      text,
      skips: [expect.stringContaining('refers to a part that "A" lacks')],
    });
  });
});

test.each([
  ['3.0', POINT, ref('Point')],
  ['3.0', POINT.replace('{', '{description: Home, '), `{description: Home, allOf: [${ref('Point')}]}`],
  ['3.1', POINT.replace('{', '{description: Home, '), `{description: Home, $ref: '${S}/Point'}`],
])('in %s the inline copy %s becomes %s', async (version, before, after) => {
  const around = items => schemas(version, `{Point: ${POINT}, A: {items: ${items}}}`);
  expect((await fix(around(before), true)).text).toBe(around(after));
});

test('adds null to a nullable enum, and spells out a nullable reference', async () => {
  const { text } = await fix(
    schemas(
      '3.0',
      `{A: {type: string, nullable: true, enum: [a]}, B: {$ref: '${S}/C', nullable: true}, C: {type: integer}}`,
    ),
    true,
  );
  expect(schemasIn(text)).toMatchObject({
    A: { enum: ['a', null] },
    B: { anyOf: [{ $ref: `${S}/C` }, { type: 'integer', nullable: true, enum: [null] }] },
  });
});

describe('paths', () => {
  test('are renamed, and references follow', async () => {
    const around = (key, encoded) =>
      api(
        '3.0',
        `
        paths:
          '/f/${key}': {get: {}, parameters: [{name: p, in: path}]}
          /g: {parameters: [{$ref: '#/paths/~1f~1${encoded}/parameters/0'}]}
        components: {links: {L: {operationRef: '#/paths/~1f~1${key}/get'}}}`,
      );
    expect((await fix(around('{+p}', '%7B+p%7D'), true)).text).toBe(around('{p}', '%7Bp%7D'));
  });

  test('say when a parameter is still to be declared', async () => {
    const { notes } = await fix(paths('3.0', '/a/:id: {get: {}}'), true);
    expect(notes).toEqual(['renamed path "/a/:id" to "/a/{id}"; now declare "id" with "in: path"']);
  });

  test('a plain key in a flow mapping gets the quotes it needs', async () => {
    expect((await fix(api('3.0', 'paths: {/a/:id: {}}'), true)).text).toBe(api('3.0', `paths: {'/a/{id}': {}}`));
  });

  test.each([
    ['/a/:id: {}\n/a/{key}: {get: {}}', 'it would become the same path as "/a/{key}"'],
    ['/a{?q}: {}', 'its parameters would have to change too'],
    ['/{+p}: {parameters: [{name: +p, in: path}]}', 'a parameter is named "+p"'],
  ])('%j is skipped', async (items, reason) => {
    expect(await fix(paths('3.0', items), true)).toMatchObject({ text: paths('3.0', items), skips: [reason] });
  });
});

test('a reference that was broken before does not stop the rest', async () => {
  const around = text => schema('3.1', `{not: {$ref: gone.yaml}, items: ${text}}`);
  expect((await fix(around('{type: null}'))).text).toBe(around(`{type: 'null'}`));
});
