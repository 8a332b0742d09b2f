import fs from 'node:fs';
import { dedent, schema, schemas } from '../support/documents';
import { read } from '../support/ruleset';
import { CLASHING, execute, EXTENDS, project } from './project';

const FAULT = 'type: string\nnullable: true\n';
const FIXED = "type:\n  - string\n  - 'null'\n";
const MIXED = schemas(
  '3.1',
  `
  A: {type: string, nullable: true}
  B: {type: null}
  C: {enum: [a, A]}
  D: {enum: [a, A]}
  E: {exclusiveMinimum: true}`,
);

test('--help and --version', async () => {
  const { codegen } = project({});
  expect(await codegen('--version')).toEqual({
    status: 0,
    stdout: `${JSON.parse(read('package.json')).version}\n`,
    stderr: '',
  });
  expect(await codegen('fix', '--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--dry-run') });
});

test('with no config it uses the default ruleset, and sums up by rule', async () => {
  const { codegen } = project({ 'a.yaml': MIXED });
  expect(await codegen('fix', '--unsafe', 'a.yaml')).toEqual({
    status: 0,
    stderr: '',
    stdout: dedent(`
      Fixed 3 findings in 1 file:
           1  codegen-duplicate-schema
                merged schema "D" into "C"
           1  codegen-nullable-keyword
           1  codegen-type-array-invalid
      2 findings left:
           1  codegen-enum-collision (no automatic fix)
           1  codegen-version-keyword (skipped)
                a.yaml:7: there is no "minimum"`),
  });
  expect(await codegen('fix', '--unsafe', '--dry-run', 'a.yaml')).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['--rule', {}, ['--rule', 'codegen-type-array-invalid']],
  ['a rule that is off', { '.spectral.yaml': `${EXTENDS}rules: {codegen-nullable-keyword: off}` }, []],
  ['--ruleset', { 'r.yaml': `${EXTENDS}rules: {codegen-nullable-keyword: off}` }, ['--ruleset', 'r.yaml']],
  [
    'an override by file',
    { '.spectral.yaml': `${EXTENDS}overrides: [{files: [a.yaml], rules: {codegen-nullable-keyword: off}}]` },
    [],
  ],
  [
    'an override by pointer',
    {
      '.spectral.yaml': `${EXTENDS}overrides: [{files: ['a.yaml#/components/schemas/A'], rules: {codegen-nullable-keyword: off}}]`,
    },
    [],
  ],
  [
    'a JavaScript ruleset',
    {
      '.spectral.js':
        "import all from 'spectral-codegen-ruleset';\nexport default { extends: [all], rules: { 'codegen-nullable-keyword': 'off' } };",
    },
    [],
  ],
])('it honours %s', async (_name, files, args) => {
  const folder = project({ ...files, 'a.yaml': MIXED });
  expect(await folder.codegen('fix', ...args, 'a.yaml')).toMatchObject({ status: 0, stderr: '' });
  expect(folder.read('a.yaml')).toBe(MIXED.replace('type: null', "type: 'null'"));
});

test.each([
  [['#/components/schemas/B'], ['B']],
  [
    ['a.yaml#/components/schemas/A', '/components/schemas/B/type'],
    ['A', 'B'],
  ],
  [['b.yaml#'], ['b']],
])('--at %j fixes %j alone', async (places, fixed) => {
  const fault = '{type: null}';
  const folder = project({
    'a.yaml': schemas('3.1', `A: ${fault}\nB: ${fault}\nBB: ${fault}\nC: {$ref: 'b.yaml#/b'}`),
    'b.yaml': `b: ${fault}`,
  });
  expect(await folder.codegen('fix', ...places.flatMap(place => ['--at', place]), 'a.yaml')).toMatchObject({
    status: 0,
  });
  expect((folder.read('a.yaml') + folder.read('b.yaml')).match(/\w+(?=: \{type: 'null')/g)).toEqual(fixed);
});

test('it takes a quoted glob, and says so when the config is in a folder above', async () => {
  const folder = project({
    '.spectral.yaml': `${EXTENDS}rules: {codegen-nullable-keyword: off}`,
    'api/v1/a.yaml': MIXED,
    'api/v2/b.yaml': MIXED,
  });
  expect(await folder.codegenIn('api', 'fix', '**/*.yaml')).toMatchObject({
    stdout: expect.stringMatching(/^Fixed 2 findings in 2 files/),
    stderr: 'Using ../.spectral.yaml\n',
  });
});

test('--generator writes the extension that the generator reads', async () => {
  const folder = project({ 'a.yaml': CLASHING });
  await folder.codegen('fix', '--unsafe', '--generator', 'oapi-codegen', 'a.yaml');
  expect(folder.read('a.yaml')).toContain('x-go-name: ClientModel');
  expect(await folder.codegen('check', '--generator', 'oapi-codegen', 'a.yaml')).toMatchObject({ status: 0 });
});

test('--dry-run writes nothing, and git applies its diff', async () => {
  const files = {
    'my api.yaml': `${MIXED}    F: {$ref: parts/größe.yaml}\n    G: {$ref: parts/c.json}`,
    'parts/größe.yaml': `\ufeff${FAULT.replaceAll('\n', '\r\n')}`,
    'parts/c.json': '{"type": "string", "nullable": true}',
  };
  const [patched, fixed] = [project(files), project(files)];
  const contents = folder => Object.keys(files).map(folder.read);
  const { status, stdout } = await patched.codegen('fix', '--unsafe', '--dry-run', 'my api.yaml');
  expect([status, contents(patched)]).toEqual([1, Object.values(files)]);
  expect(await execute('git', ['apply'], patched.root, stdout)).toMatchObject({ status: 0 });
  expect(await fixed.codegen('fix', '--unsafe', 'my api.yaml')).toMatchObject({
    stdout: expect.stringContaining('in 3 files'),
  });
  expect(contents(patched)).toEqual(contents(fixed));
});

test('a file keeps its mode and its symbolic link', async () => {
  const folder = project({ 'a.yaml': schema('3.1', '{$ref: link.yaml}'), 'real/b.yaml': FAULT });
  fs.symlinkSync('real/b.yaml', folder.path('link.yaml'));
  fs.chmodSync(folder.path('real/b.yaml'), 0o640);
  await folder.codegen('fix', 'a.yaml');
  expect(folder.read('real/b.yaml')).toBe(FIXED);
  expect(fs.readlinkSync(folder.path('link.yaml'))).toBe('real/b.yaml');
  expect(fs.statSync(folder.path('real/b.yaml')).mode & 0o777).toBe(0o640);
  expect(fs.readdirSync(folder.path('real'))).toEqual(['b.yaml']);
});

test.each([
  [['gone.yaml'], 'gone.yaml: no such file'],
  [['broken.yaml'], 'broken.yaml: cannot be parsed'],
  [
    ['comma.json'],
    'comma.json: is not valid JSON, and is read as YAML: Expected double-quoted property name in JSON (line 3)',
  ],
  [['refers.yaml'], 'broken.yaml: cannot be parsed'],
  [['wide.yaml'], 'wide.yaml: is UTF-16'],
  [['other.yaml'], 'other.yaml: is not an OpenAPI description'],
  [['.'], '.: is not a regular file'],
  [['--rule', 'nullable'], '--rule "nullable" is none of'],
  [['--ruleset', 'gone.yaml'], 'gone.yaml: no such ruleset'],
  [['--ruleset', 'other.yaml'], 'other.yaml: the ruleset cannot be loaded'],
  [['--at', '#/gone'], '--at "#/gone"'],
  [['*.yml'], '*.yml: matches no file'],
  [['--force'], "Unknown option '--force'"],
])('%j gets one line, and nothing is written', async (args, cause) => {
  const folder = project({
    'a.yaml': MIXED,
    'broken.yaml': 'openapi: 3.1.0\npaths: {',
    'comma.json': '{\n"openapi": "3.1.0",\n}',
    'refers.yaml': schema('3.1', '{$ref: broken.yaml}'),
    'wide.yaml': Buffer.from(`\ufeff${MIXED}`, 'utf16le'),
    'other.yaml': 'name: none',
  });
  const { status, stdout, stderr } = await folder.codegen('fix', 'a.yaml', ...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr.split('\n')).toEqual([expect.stringContaining(`spectral-codegen: ${cause}`), '']);
  expect(folder.read('a.yaml')).toBe(MIXED);
});
