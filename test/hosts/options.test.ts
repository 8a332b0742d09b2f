import { schemas } from '../support/documents';
import { read } from '../support/ruleset';
import { brief, PACKAGE, project } from './project';

/** `Client` is reserved, and two schemas are named like the responses of their operations. */
const DOCUMENT = schemas(
  '3.0',
  `
  Client: {type: object, properties: {a: {type: string}}}
  ListResponse: {type: object, properties: {b: {$ref: '#/components/schemas/Client'}}}
  ReadResponse: {type: object, properties: {c: {type: string}}}`,
  `
  info: {title: Clients, version: '1'}
  paths:
    /a: {get: {operationId: list, responses: {'200': {description: Found, content: {application/json: {schema: {$ref: '#/components/schemas/ListResponse'}}}}}}}
    /b: {get: {operationId: read, responses: {'200': {description: Found, content: {application/json: {schema: {$ref: '#/components/schemas/ReadResponse'}}}}}}}`,
);

const PRESET = 'spectral-codegen-ruleset/oapi-codegen';
const RESERVED = 'codegen-oapi-codegen-reserved 0';
const COLLISION = 'codegen-oapi-codegen-collision 0';

const entry = (keys, id = 'oapi-codegen') => `rules: {codegen-${id}-options: {given: $, then: [], ${keys}}}`;
const SUFFIX = entry('x-options: {response-type-suffix: Reply}');

async function inEditor(config, host) {
  const files = {
    '.spectral.yaml': config,
    'steps.json': [{ 'a.yaml': DOCUMENT }],
    'editor.cjs': read('test/hosts/editor.cjs'),
  };
  const { stdout, stderr } = await project(files, host).node('editor.cjs');
  expect(stderr).toBe('');
  return brief(JSON.parse(stdout)[0]);
}

test.each([
  ['an option', `extends: [${PRESET}]\n${SUFFIX}`, [RESERVED]],
  ['a silenced trait', `extends: [${PRESET}]\n${entry('x-lint-ignore: [helper-collision]')}`, [RESERVED]],
  [
    'a preset by its path, before another',
    `extends: [${PACKAGE}/presets/oapi-codegen.yaml, spectral-codegen-ruleset/hey-api]\n${SUFFIX}`,
    [RESERVED],
  ],
  ['an override', `extends: [${PRESET}]\noverrides: [{files: [a.yaml], ${SUFFIX}}]`, [RESERVED]],
  [
    'an override for another file',
    `extends: [${PRESET}]\noverrides: [{files: [b.yaml], ${SUFFIX}}]`,
    [RESERVED, COLLISION, COLLISION],
  ],
])(
  'an entry with %s counts in check, in Spectral and in the editor on the old core',
  async (_name, config, expected) => {
    const { codegen, results } = project({ '.spectral.yaml': config, 'a.yaml': DOCUMENT });
    const [checked, linted, edited] = await Promise.all([
      codegen('check', '-f', 'json', 'a.yaml'),
      results('a.yaml'),
      inEditor(config, 'old'),
    ]);
    expect(JSON.parse(checked.stdout)).toEqual(linted);
    expect([brief(linted), edited]).toEqual([expected, expected]);
  },
);

test('check names the option that cures many once, and takes it as it is printed', async () => {
  const { codegen } = project({ 'a.yaml': DOCUMENT });
  const { stdout } = await codegen('check', '-g', 'oapi-codegen', 'a.yaml');
  const [line, ...more] = stdout.split('\n').filter(each => each.startsWith('One option cures 2 findings'));
  expect(more).toEqual([]);
  const flag = /--option (\S+)/.exec(line)![1];
  const cured = await codegen(
    'check',
    '-g',
    'oapi-codegen',
    '-g',
    'orval',
    '--option',
    flag,
    '--option',
    'client-type-name=Shop',
    'a.yaml',
  );
  expect(cured).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('oapi-codegen 2.9.0: expected to compile'),
  });
});

test('--option adds to the entry, and the verdict counts the silenced traits', async () => {
  const config = `extends: [${PRESET}]\n${entry('x-lint-ignore: helper-collision')}`;
  const { codegen } = project({ '.spectral.yaml': config, 'a.yaml': DOCUMENT });
  expect((await codegen('check', '--option', 'client-type-name=Shop', 'a.yaml')).stdout).toContain(
    'expected to compile (1 trait silenced)',
  );
});

test('fix leaves what an option has cured', async () => {
  const folder = project({ '.spectral.yaml': `extends: [${PRESET}]\n${SUFFIX}`, 'a.yaml': DOCUMENT });
  await folder.codegen('fix', '--unsafe', 'a.yaml');
  expect(folder.read('a.yaml').match(/x-go-name: \w+/g)).toEqual(['x-go-name: ClientModel']);
});

test.each([
  [
    '',
    ['--option', 'suffix=Reply'],
    /--option "suffix" is no option .* oapi-codegen has response-type-suffix, client-type-name, /,
  ],
  ['', ['--option', 'skip-prune=perhaps'], /--option: skip-prune takes true or false/],
  [
    entry('x-options: {suffix: Reply}'),
    [],
    /the rule codegen-oapi-codegen-options: "suffix" is no option .* has response-type-suffix/,
  ],
  [entry('x-options: {}', 'oapi'), [], /the rule "codegen-oapi-options" names no generator/],
])('a command stops on %s %j', async (rules, flags, message) => {
  const { codegen } = project({ '.spectral.yaml': `extends: [${PRESET}]\n${rules}`, 'a.yaml': DOCUMENT });
  expect(await codegen('check', ...flags, 'a.yaml')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('--option needs a generator', async () => {
  expect(await project({ 'a.yaml': DOCUMENT }).codegen('check', '--option', 'enum', 'a.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('name a --generator'),
  });
});
