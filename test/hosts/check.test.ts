import { parse } from 'yaml';
import { dedent, paths, schema, schemas } from '../support/documents';
import { read } from '../support/ruleset';
import { CLASHING, EXTENDS, PACKAGE, project, SAMPLE } from './project';

const ANCHORED = schemas(
  '3.1',
  `
  A: &shared
    properties: {naïve_id: {}, naïveId: {type: null}, 名前: {enum: [on, ON]}}
  B: *shared
  C:
    <<: *shared
    nullable: true
  D: {$ref: 'parts/b.yaml#/D'}`,
);
const windows = text => `\ufeff${text.replaceAll('\n', '\r\n')}`;
const DOCUMENTS = {
  'sample.yaml': SAMPLE,
  'anchors.yaml': ANCHORED,
  'windows.yaml': windows(ANCHORED),
  'windows.json': windows(JSON.stringify(parse(SAMPLE), null, 2)),
  'clashing.yaml': CLASHING,
};
const FILES = { ...DOCUMENTS, 'parts/b.yaml': windows('D:\n  type: string\n  nullable: true\n') };

test.each([
  EXTENDS,
  'extends: [spectral-codegen-ruleset/orval, spectral-codegen-ruleset/protobuf, spectral-codegen-ruleset/strict]',
  dedent(`
    extends: [${PACKAGE}/presets/oapi-codegen.yaml]
    rules: {codegen-type-array-invalid: hint}
    overrides:
      - {files: [sample.yaml], rules: {codegen-nullable-keyword: error}}
      - {files: ['windows.json#/paths'], rules: {codegen-path-template-rfc6570: 'off'}}`),
])('its results are those of spectral lint under %s', async config => {
  const folder = project({ ...FILES, '.spectral.yaml': config });
  for (const name of Object.keys(DOCUMENTS)) {
    const [checked, linted] = await Promise.all([folder.codegen('check', '-f', 'json', name), folder.results(name)]);
    expect(JSON.parse(checked.stdout)).toEqual(linted);
    if (name !== 'clashing.yaml') expect(linted).not.toEqual([]);
  }
});

test.each(['github-actions', 'sarif'])('--format %s is as in spectral lint', async format => {
  const { codegen, spectral } = project({ '.spectral.yaml': EXTENDS, 'a.yaml': SAMPLE });
  const [checked, linted] = await Promise.all([
    codegen('check', '-f', format, 'a.yaml'),
    spectral('-q', '-f', format, 'a.yaml'),
  ]);
  const essence = text => (format === 'sarif' ? JSON.parse(text).runs[0].results : text.trim());
  // Spectral leaves the braces of a message single, which in SARIF start a placeholder.
  const doubled =
    format === 'sarif'
      ? linted.stdout.replaceAll('{+path}', '{{+path}}').replaceAll('{path}', '{{path}}')
      : linted.stdout;
  expect(essence(checked.stdout)).toEqual(essence(doubled));
  expect(checked.stdout).toContain('codegen-nullable-keyword');
});

test('with no config it groups by rule, folds repeats, and ends with a line for each generator', async () => {
  const repeats = Array.from('ABCDEFG', name => `\n    ${name}: {type: string, x-nullable: true}`).join('');
  const { codegen } = project({ 'a.yaml': CLASHING.replace('schemas:', `schemas:${repeats}`) });
  const { status, stdout, stderr } = await codegen('check', '--generator', 'orval', '--generator', 'hey-api', 'a.yaml');
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout.replace(/(?<=:\d+) {2}.*/g, '')).toBe(
    dedent(`
      error codegen-orval-reserved
        a.yaml:16:20

      warning codegen-nullable-keyword (7)
        a.yaml:4:23
        a.yaml:5:23
        a.yaml:6:23
        a.yaml:7:23
        a.yaml:8:23
        and 2 more; --format stylish lists them all

      1 error, 7 warnings.
      orval 8.48.0: not expected to compile (1 error)
      hey-api 0.99.0: expected to compile`),
  );
});

test('the exit code follows --fail-severity, and x-lint-ignore counts', async () => {
  const { codegen } = project({
    'warn.yaml': schema('3.1', '{nullable: true}'),
    'info.yaml': schema('3.1', "{enum: ['*']}"),
    'ignored.yaml': schema('3.1', '{nullable: true, x-lint-ignore: codegen-nullable-keyword}'),
  });
  const runs = [
    ['warn.yaml'],
    ['warn.yaml', '-F', 'error'],
    ['info.yaml'],
    ['info.yaml', '-F', 'info'],
    ['ignored.yaml'],
  ];
  expect((await Promise.all(runs.map(args => codegen('check', ...args)))).map(({ status }) => status)).toEqual([
    1, 0, 0, 1, 0,
  ]);
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${schema('3.1', '{nullable: true}')}`, 'utf16le')],
  ['a key named hasOwnProperty', schemas('3.1', 'hasOwnProperty: {nullable: true}')],
])('it reads %s', async (_name, content) => {
  const { stdout } = await project({ 'a.yaml': content }).codegen('check', '-f', 'json', 'a.yaml');
  expect(JSON.parse(stdout)).toMatchObject([{ code: 'codegen-nullable-keyword', range: { start: { line: 3 } } }]);
});

const LAUGHS = Array.from(
  { length: 30 },
  (_unused, level) => `x-${level + 1}: &a${level + 1} [*a${level}, *a${level}, *a${level}]`,
);

test.each([
  [['gone.yaml'], 'gone.yaml: no such file'],
  [['laughs.yaml'], 'laughs.yaml: '],
  [['--generator', 'oval', 'a.yaml'], '--generator "oval" is none of'],
  [['--format', 'xml', 'a.yaml'], '--format "xml" is none of'],
  [['--unsafe', 'a.yaml'], '--unsafe is an option of fix only'],
  [['-r', 'oas.yaml', 'a.yaml'], 'the ruleset has none of the codegen rules'],
])('%j cannot run, and gets one line', async (args, cause) => {
  const { codegen } = project({
    'a.yaml': SAMPLE,
    'laughs.yaml': ['openapi: 3.1.0', 'x-0: &a0 [ha]', ...LAUGHS].join('\n'),
    'oas.yaml': 'extends: [spectral:oas]',
  });
  const { status, stdout, stderr } = await codegen('check', ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.split('\n')).toEqual([expect.stringContaining(`spectral-codegen: ${cause}`), '']);
});

describe('baseline --write', () => {
  const BASELINE = '.spectral-codegen-baseline.json';
  const faulty = name => `{name: ${name}, in: query, schema: {type: string, nullable: true}}`;
  const taking = (...parameters) => paths('3.1', `/a: {get: {parameters: [${parameters}]}}`);
  const freshIn = async folder =>
    JSON.parse((await folder.codegen('check', '-f', 'json', 'a.yaml')).stdout).map(({ path }) => path.join(' '));

  test('writes the format that the manual shows', async () => {
    const folder = project({
      'openapi.yaml': `${taking(faulty('from'))}components: {schemas: {Pet: {$ref: schemas/pet.yaml}}}`,
      'schemas/pet.yaml': 'properties: {name: {type: string, nullable: true}}',
    });
    await folder.codegen('baseline', '--write', 'openapi.yaml');
    const [, shown] = /```json\n([^]*?)```/.exec(read('docs/commands.md'));
    expect(JSON.parse(folder.read(BASELINE))).toEqual(JSON.parse(shown));
    expect(await folder.codegen('check', 'openapi.yaml')).toMatchObject({
      status: 0,
      stdout: `No findings.\n2 findings accepted by ${BASELINE}.\n`,
    });
  });

  test('an inserted parameter neither hides a new finding nor brings back an old one', async () => {
    const folder = project({ 'a.yaml': taking(faulty('old')) });
    await folder.codegen('baseline', '--write', 'a.yaml');
    folder.write('a.yaml', taking(faulty('new'), faulty('old')));
    expect(await freshIn(folder)).toEqual(['paths /a get parameters 0 schema nullable']);
  });

  test('an entry covers nothing below it', async () => {
    const twins = inner => schemas('3.1', `A: {properties: {a_b: {}, aB: {properties: {${inner}}}}}`);
    const folder = project({ 'a.yaml': twins('c_d: {}') });
    await folder.codegen('baseline', '--write', 'a.yaml');
    folder.write('a.yaml', twins('c_d: {}, cD: {}'));
    expect(await freshIn(folder)).toEqual(['components schemas A properties aB properties cD']);
  });

  test("check counts the entries that are no longer needed, and another description's stay", async () => {
    const folder = project({ 'a.yaml': taking(faulty('a')), 'b.yaml': taking(faulty('b')) });
    await folder.codegen('baseline', '--write', '*.yaml');
    folder.write('a.yaml', taking());
    expect((await folder.codegen('check', 'a.yaml')).stdout).toContain(`1 entry of ${BASELINE} is no longer needed`);
    await folder.codegen('baseline', '--write', 'a.yaml');
    expect(Object.keys(JSON.parse(folder.read(BASELINE)).descriptions)).toEqual(['b.yaml']);
  });

  test('an accepted error still keeps the output from compiling', async () => {
    const { codegen } = project({ 'a.yaml': CLASHING });
    await codegen('baseline', '--write', '--generator', 'orval', 'a.yaml');
    expect(await codegen('check', '--generator', 'orval', 'a.yaml')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('not expected to compile (1 error, 1 in the baseline)'),
    });
  });

  test.each([
    ['<<<<<<< HEAD', 'is damaged'],
    ['{"version": 2}', 'has format version 2, which needs a newer'],
  ])('the file %s is refused and kept', async (text, cause) => {
    const folder = project({ 'a.yaml': SAMPLE, [BASELINE]: text });
    expect(await folder.codegen('baseline', '--write', 'a.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
    expect(folder.read(BASELINE)).toBe(text);
  });
});
