import { truthy } from '@stoplight/spectral-functions';
import { Json } from '@stoplight/spectral-parsers';
import { api, S, schema, schemas } from '../support/documents';
import { lint, run } from '../support/lint';
import { rulesetOf } from '../support/ruleset';

const FAULT = '{type: string, nullable: true}';
const places = async input => (await lint(input)).map(({ at }) => at).sort();

/** The text that each finding underlines. */
async function marked(text, host = {}) {
  const lines = text.replace('\ufeff', '').split(/\r?\n/);
  return (await lint(text, host)).map(({ range: { start, end } }) => {
    expect(end.line).toBe(start.line);
    return `${start.line + 1}: ${lines[start.line].slice(start.character, end.character)}`;
  });
}

describe('other files', () => {
  test('a fault is reported once, where it is written', async () => {
    const findings = await lint({
      'openapi.yaml': schemas('3.1', `{A: {items: {$ref: 'x/b.yaml#/B'}}, C: {not: {$ref: './x/../x/b.yaml#/B'}}}`),
      'x/b.yaml': `B:\n  items: {$ref: '../d.json'}\n  not: {$ref: '#/B'}\nUnused: ${FAULT}`,
      'd.json': { type: 'string', nullable: true },
    });
    expect(findings).toMatchObject([{ at: 'd.json#/nullable', range: { start: { line: 2, character: 2 } } }]);
  });

  test('a $ref and its sibling keep their findings', async () => {
    expect(
      await places({
        'openapi.yaml': schema('3.0', '{$ref: a.yaml}'),
        'a.yaml': `properties: {a_b: {}, aB: {$ref: b.yaml}, c: {$ref: b.yaml, nullable: true}}`,
        'b.yaml': 'type: object',
      }),
    ).toEqual(['a.yaml#/properties/aB', 'a.yaml#/properties/c/nullable']);
  });

  test('equal findings in two files behind one $ref are both kept', async () => {
    expect(
      await places({
        'openapi.yaml': schema('3.1', '{$ref: a.yaml}'),
        'a.yaml': `{type: array, nullable: true, items: {$ref: b.yaml}}`,
        'b.yaml': `{type: array, nullable: true}`,
      }),
    ).toEqual(['a.yaml#/nullable', 'b.yaml#/nullable']);
  });

  test('a message names the file of the other party', async () => {
    const [finding] = await lint({
      'openapi.yaml': api('3.1', `paths: {/a: {$ref: a.yaml}, /b: {get: {operationId: x}}}`),
      'a.yaml': 'get: {operationId: x}',
    });
    expect(finding).toMatchObject({
      at: '#/paths/~1b/get/operationId',
      message: expect.stringContaining('GET /a in a.yaml'),
    });
  });

  test("another rule's finding on the same path stays where Spectral puts it", async () => {
    const files = { 'openapi.yaml': schema('3.1', '{$ref: a.yaml}'), 'a.yaml': FAULT };
    const other = { given: '$.components.schemas.A', then: { field: 'title', function: truthy } };
    const { formats, rules } = rulesetOf();
    const alone = await run(files, { rules: { other } });
    const together = await run(files, { formats, rules: { ...rules, other } });
    expect(alone).toHaveLength(1);
    expect(together.filter(({ code }) => code === 'other')).toEqual(alone);
  });
});

test.each(['a~1b', 'a~0b', 'a/b', 'a%20b', 'a.b', 'a#b', '0', '名前', ''])(
  'the key "%s" is found in any file',
  async key => {
    const body = `{properties: {'${key}': ${FAULT}}}`;
    const pointer = `/properties/${key.replaceAll('~', '~0').replaceAll('/', '~1')}/nullable`;
    expect(await places(schema('3.1', body))).toEqual([`${S}/A${pointer}`]);
    expect(await places({ 'openapi.yaml': schema('3.1', '{$ref: a.yaml}'), 'a.yaml': body })).toEqual([
      `a.yaml#${pointer}`,
    ]);
  },
);

describe('ranges', () => {
  const text = schemas(
    '3.1',
    `
    A:
      properties:
        größe_max: {type: string, nullable: true}
        größeMax:
          enum: [a, A]`,
  );

  test.each([
    ['a clean file', text],
    ['a BOM', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
  ])('mark the key or the value in %s', async (_name, variant) => {
    expect(await marked(variant)).toEqual(['6: nullable: true', '7: größeMax', '8: A']);
  });

  test.each(['b.json', 'b.yaml'])('do not count the BOM of the referenced %s', async name => {
    const files = { 'a.yaml': schema('3.1', `{$ref: ${name}}`), [name]: '\ufeff{"nullable": true}' };
    expect(await lint(files)).toMatchObject([{ range: { start: { line: 0, character: 1 }, end: { character: 17 } } }]);
  });

  test("mark the key with Spectral's JSON parser", async () => {
    const json = JSON.stringify({ openapi: '3.1.0', paths: { '/{+p}': { summary: 'a' } } }, null, 2);
    expect(await marked(json, { parser: Json })).toEqual(['4: "/{+p}"']);
  });
});

describe('YAML anchors', () => {
  test('an aliased node is reported once, at its anchor', async () => {
    expect(await places(schemas('3.1', `{A: {items: &s ${FAULT}, not: *s}, B: {not: *s}}`))).toEqual([
      `${S}/A/items/nullable`,
    ]);
  });

  test('a merged key is reported on the line where it is written', async () => {
    const text = api(
      '3.1',
      `
      x-base: &base
        nullable: true
      components:
        schemas:
          A: {<<: *base, type: string}
          B: {<<: *base, type: integer}`,
    );
    expect(await marked(text)).toEqual(['3: nullable: true']);
  });

  test('merged properties collide with those beside them', async () => {
    const text = schemas('3.0', `{A: {properties: &p {a_b: {}}}, B: {properties: {<<: *p, aB: {}}}}`);
    expect(await places(text)).toEqual([`${S}/B/properties/aB`]);
  });

  test('an anchor that holds itself ends', async () => {
    const text = schemas(
      '3.1',
      `{A: &a {type: object, nullable: true, properties: {self: *a}, allOf: [*a], enum: [*a]}}`,
    );
    const findings = await lint(text);
    expect(findings.filter(({ rule }) => rule === 'codegen-nullable-keyword')).toMatchObject([
      { at: `${S}/A/nullable` },
    ]);
  });
});
