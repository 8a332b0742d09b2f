// How `check` and Spectral read a file, and what the verdict makes of what was not read.
import { dedent } from '../support/documents';
import { brief, project } from './project';

const described = (schemas, version = '3.0.3') =>
  dedent(`
    openapi: ${version}
    info: {title: Lamps, version: '1'}
    paths:
      /lamps:
        get:
          responses:
            '200': {description: Done, content: {application/json: {schema: {$ref: '#/components/schemas/Lamp'}}}}
    components:
      schemas:
        ${schemas.join('\n        ')}`);

const withPart = part => described([`Lamp: {type: object, properties: {part: ${part}}}`, 'Bulb: {type: string}']);

const TWICE = described(['Lamp: {type: object}', 'Lamp: {type: string}']);

const TWICE_IN_JSON =
  '{"openapi": "3.0.3", "info": {"title": "Lamps", "version": "1"}, "paths": {},\n"x-notes": [{"a": 1, "a": 2}]}';

async function verdicts(content, ids, { name = 'a.yaml', files = {} } = {}) {
  const { stdout } = await project({ [name]: content, ...files }).codegen(
    'check',
    ...ids.flatMap(id => ['-g', id]),
    name,
  );
  return ids.map(id => new RegExp(`^${id} [\\d.]+: (.*)`, 'm').exec(stdout)![1]);
}

describe('a repeated key', () => {
  const check = async (files, ...args) => {
    const { status, stdout } = await project(files).codegen('check', '-f', 'json', ...args);
    return {
      status,
      found: JSON.parse(stdout).map(({ code, severity, path, range }) => [
        code,
        severity,
        path.join('/'),
        range.start.line,
      ]),
    };
  };

  test('is an error in YAML, at its second place', async () => {
    expect(await check({ 'a.yaml': TWICE }, 'a.yaml')).toEqual({
      status: 1,
      found: [['parser', 0, 'components/schemas/Lamp', 10]],
    });
  });

  test('is a warning in JSON, which some generators take', async () => {
    expect((await check({ 'a.json': TWICE_IN_JSON }, 'a.json')).found).toEqual([['parser', 1, 'x-notes/0/a', 1]]);
  });

  test('follows parserOptions', async () => {
    const config = 'extends: [spectral-codegen-ruleset]\nparserOptions: {duplicateKeys: "off"}';
    expect(await check({ 'a.yaml': TWICE, '.spectral.yaml': config }, 'a.yaml')).toEqual({ status: 0, found: [] });
  });

  test('counts against the targets that fail on it, and no others', async () => {
    expect(await verdicts(TWICE_IN_JSON, ['openapi-typescript', 'hey-api'], { name: 'a.json' })).toEqual([
      'not expected to compile (1 error)',
      'expected to compile',
    ]);
  });

  test("is a preset's error in Spectral too", async () => {
    const { results } = project({ 'a.yaml': TWICE, '.spectral.yaml': 'extends: [spectral-codegen-ruleset/hey-api]' });
    expect(brief(await results('a.yaml')).sort()).toEqual(['codegen-hey-api-unsupported 0', 'parser 0']);
  });
});

test('a broken reference counts against the targets that fail on it, and no others', async () => {
  expect(await verdicts(withPart("{$ref: '#/components/schemas/Gone'}"), ['orval', 'hey-api'])).toEqual([
    'not expected to compile (1 error)',
    'expected to compile',
  ]);
});

test.each([
  ['is no string', '{$ref: 7}', 'This $ref is no string'],
  ['is no pointer and no anchor', "{$ref: '#a b'}", 'its fragment is neither a JSON Pointer nor an anchor'],
  ['names no anchor', "{$ref: '#bulb'}", 'this file has no such "$anchor"'],
])('a $ref that %s leads nowhere', async (_name, part, cause) => {
  const { stdout } = await project({ 'a.yaml': withPart(part) }).codegen('check', '-f', 'json', 'a.yaml');
  expect(JSON.parse(stdout)).toMatchObject([
    { code: 'invalid-ref', message: expect.stringContaining(cause), range: { start: { line: 9 } } },
  ]);
});

test('a missing file is an error of the preset in both hosts', async () => {
  const folder = project({
    'a.yaml': withPart('{$ref: gone.yaml}'),
    '.spectral.yaml': 'extends: [spectral-codegen-ruleset/hey-api]',
  });
  const checked = JSON.parse((await folder.codegen('check', '-f', 'json', 'a.yaml')).stdout);
  for (const results of [checked, await folder.results('a.yaml')])
    expect(brief(results).sort()).toEqual(['codegen-hey-api-unsupported 0', 'invalid-ref 0']);
});

test('it cannot tell where a reference was not read, unless it has seen an error', async () => {
  const remote = "{$ref: 'https://example.invalid/bulb.yaml'}";
  expect(await verdicts(withPart(remote), ['hey-api', 'orval'])).toEqual([
    'cannot tell (https://example.invalid/bulb.yaml was not read)',
    'not expected to compile (1 error)',
  ]);
});

test('it cannot tell of YAML that only a lenient parser reads', async () => {
  const [verdict] = await verdicts(described(['Lamp: {', '  type: object', '}']).replace(/^ +\}/m, '}'), ['hey-api']);
  expect(verdict).toMatch(/^cannot tell \(a\.yaml is not strictly YAML: .* in line \d+\)$/);
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${withPart('{}')}`, 'utf16le'), 'orval'],
  [
    'more than 3,145,728 characters of YAML',
    `${withPart('{}')}\n${`# ${'lit '.repeat(200)}\n`.repeat(4000)}`,
    'openapi-generator-go',
  ],
])('%s counts against the targets whose reader refuses it', async (_name, content, id) => {
  expect(await verdicts(content, [id, 'oapi-codegen'])).toEqual([
    'not expected to compile (1 error)',
    'expected to compile',
  ]);
});

test.each([
  [
    'a merge key after the key that it would overwrite',
    `x-list: &list {type: array}\n${withPart('{type: string, <<: *list}')}`,
  ],
  ['a number with the tag !!str', withPart('{type: string, pattern: !!str 123}')],
])('%s is read as YAML means it, in both hosts', async (_name, content) => {
  const config = 'extends: [spectral-codegen-ruleset/openapi-python-client]';
  const folder = project({ 'a.yaml': content, '.spectral.yaml': config });
  expect(await folder.results('a.yaml')).toEqual([]);
  expect(await folder.codegen('check', 'a.yaml')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(': expected to compile'),
  });
});

test('fix quotes a status and a reference', async () => {
  const text = withPart('{}')
    .replace("'200'", '200')
    .replace('{type: object, properties: {part: {}}}', '\n      $ref: #/components/schemas/Bulb');
  const folder = project({ 'a.yaml': text });
  await folder.codegen('fix', '-g', 'openapi-python-client', 'a.yaml');
  expect(folder.read('a.yaml')).toMatch(/['"]200['"]: [^]*\$ref: ['"]#\/components\/schemas\/Bulb['"]/);
});
