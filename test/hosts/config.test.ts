// How a generator's preset, the user's config and the baseline meet.
import { dedent, schema, schemas } from '../support/documents';
import { read } from '../support/ruleset';
import { CLASHING, EXTENDS, project } from './project';

const BASELINE = '.spectral-codegen-baseline.json';
const GO = 'extends: [spectral-codegen-ruleset/oapi-codegen]\n';
const colliding = (first, second, more = '') =>
  CLASHING.replaceAll('Client', 'Pot').replace(
    /properties: .*/,
    `${more}properties: {${first}: {type: string}, ${second}: {type: string}}}`,
  );
const COLLIDING = colliding('glaze_id', 'glazeId');

const codesIn = ({ stdout }) => JSON.parse(stdout).map(({ code }) => code);

describe('a default rule that a preset replaces', () => {
  test.each([
    [`${EXTENDS}rules: {codegen-property-collision: error}`, true],
    [`${EXTENDS}overrides: [{files: [a.yaml], rules: {codegen-property-collision: error}}]`, true],
    ['extends: [./team.yaml]', true],
    [`${EXTENDS}rules: {codegen-nullable-keyword: error}`, false],
    [`${EXTENDS}rules: {codegen-property-collision: 'off'}`, false],
  ])('under --generator with %j, runs: %s', async (config, runs) => {
    const team = `${EXTENDS}rules: {codegen-property-collision: warn}`;
    const { codegen } = project({ '.spectral.yaml': config, 'team.yaml': team, 'a.yaml': COLLIDING });
    const codes = codesIn(await codegen('check', '-g', 'hey-api', '-f', 'json', 'a.yaml'));
    expect(codes).toEqual(runs ? ['codegen-property-collision'] : []);
  });

  test.each([
    "rules: {codegen-property-collision: 'off'}",
    "overrides: [{files: [a.yaml], rules: {codegen-property-collision: 'off'}}]",
  ])('in %j gets one line with its successor', async setting => {
    const { codegen } = project({ '.spectral.yaml': GO + setting, 'a.yaml': COLLIDING });
    expect(await codegen('check', 'a.yaml')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(
        /^.* codegen-property-collision, .* replaced by codegen-oapi-codegen-collision\..*\n$/,
      ),
    });
  });

  test('in x-lint-ignore is named by the finding that it no longer covers, with the id that does', async () => {
    const ignoring = id => colliding('glaze_id', 'glazeId', `x-lint-ignore: ${id}, `);
    const { codegen, results, write } = project({
      '.spectral.yaml': GO,
      'a.yaml': ignoring('codegen-property-collision'),
    });
    const [{ message }] = await results('a.yaml');
    const [, successor] = /codegen-property-collision" does not cover this finding, but "(.*?)"/.exec(message);
    write('a.yaml', ignoring(successor));
    expect((await codegen('check', 'a.yaml')).status).toBe(0);
  });
});

test.each([
  [[], 'validators and some generators ignore'],
  [['-g', 'orval'], 'validators (but not orval) ignore'],
  [['-g', 'hey-api'], 'validators and hey-api ignore'],
  [['-g', 'hey-api', '-g', 'orval', '-f', 'text'], 'validators and hey-api (but not orval) ignore'],
])('with %j, the message on nullable says that %s it', async (args, words) => {
  const { codegen } = project({ 'a.yaml': schema('3.1', '{type: string, nullable: true}') });
  expect((await codegen('check', ...args, 'a.yaml')).stdout).toContain(words);
});

test('each of several descriptions has its verdict', async () => {
  const fine = colliding('glaze', 'size');
  const { codegen } = project({ 'a.yaml': fine, 'b.yaml': COLLIDING, 'c.yaml': fine });
  const { stdout } = await codegen('check', '-g', 'oapi-codegen', '*.yaml');
  expect(stdout.match(/(?<=^oapi-codegen [\d.]+: ).*/gm).sort()).toEqual([
    'expected to compile for a.yaml and c.yaml',
    'not expected to compile (1 error) for b.yaml',
  ]);
});

describe('a config in a folder below', () => {
  const service = () => project({ 'svc/.spectral.yaml': GO, 'svc/a.yaml': COLLIDING });
  const NAMED = ['-r', 'svc/.spectral.yaml', 'svc/a.yaml'];

  test('is said to be passed over', async () => {
    const { codegen } = service();
    expect((await codegen('check', 'svc/a.yaml')).stderr).toMatch(/^svc\/.spectral.yaml is not used.* --ruleset svc/);
    expect((await codegen('check', ...NAMED)).stderr).toBe('');
  });

  test('has its baseline beside it, from wherever the commands run', async () => {
    const [inside, outside] = [service(), service()];
    await inside.codegenIn('svc', 'baseline', '--write', 'a.yaml');
    await outside.codegen('baseline', '--write', ...NAMED);
    expect(outside.read(`svc/${BASELINE}`)).toBe(inside.read(`svc/${BASELINE}`));
    expect((await inside.codegen('check', ...NAMED)).status).toBe(0);
  });

  test('still finds the baseline that an earlier release wrote in the current folder', async () => {
    const folder = service();
    const entry = { rule: 'codegen-oapi-codegen-collision', at: '/components/schemas/Pot/properties/glazeId' };
    folder.write(BASELINE, { version: 1, descriptions: { 'svc/a.yaml': [entry] } });
    expect((await folder.codegen('check', ...NAMED)).stdout).toContain(`1 finding accepted by ${BASELINE}`);
  });
});

describe('a baseline', () => {
  test.each([EXTENDS, GO])('under %j accepts a collision whose names swap, but no third name', async config => {
    const folder = project({ '.spectral.yaml': config, 'a.yaml': COLLIDING });
    await folder.codegen('baseline', '--write', 'a.yaml');
    folder.write('a.yaml', colliding('glazeId', 'glaze_id'));
    expect((await folder.codegen('check', 'a.yaml')).stdout).toMatch(
      /^No findings.\n1 finding accepted[^\n]*\n(?!1 entry)/,
    );
    folder.write('a.yaml', colliding('glazeId', 'glaze_id: {}, glaze-id'));
    expect(codesIn(await folder.codegen('check', '-f', 'json', 'a.yaml'))).toHaveLength(1);
  });

  test('that an earlier release wrote still accepts all that it accepted', async () => {
    const released = [
      ...['java', 'go', 'python', 'typescript-fetch'].map(name => `openapi-generator-${name}`),
      ...['oapi-codegen', 'openapi-python-client', 'orval', 'hey-api', 'openapi-typescript'],
    ];
    const presets = ['', ...released.map(id => `/${id}`)].map(entry => `spectral-codegen-ruleset${entry}`);
    const { codegen } = project({
      '.spectral.yaml': `extends: [${presets}]`,
      'openapi.yaml': read('test/hosts/released/openapi.yaml'),
      [BASELINE]: read('test/hosts/released/baseline.json'),
    });
    const { stdout } = await codegen('check', '-F', 'hint', 'openapi.yaml');
    expect(stdout).toMatch(/^No findings.\n\d+ findings accepted/);
    expect(stdout).not.toContain('no longer needed');
  });

  test('counts duplicates in check as it did when it was written', async () => {
    const twin = '{properties: {knob: {}, rim: {}}}';
    const { codegen } = project({ 'a.yaml': schemas('3.1', `{Lid: ${twin}, LidCopy: ${twin}, Lid2: ${twin}}`) });
    expect((await codegen('baseline', '--write', 'a.yaml')).stdout).toMatch(/^Accepted 2 findings/);
    expect((await codegen('check', 'a.yaml')).stdout).toBe(`No findings.\n2 findings accepted by ${BASELINE}.\n`);
  });
});

describe('a file that spectral lint takes', () => {
  const FAULTY = schema('3.1', '{properties: {café: {nullable: true}}}');

  test.each([
    ['a.yaml', Buffer.from(FAULTY, 'latin1'), 'is read as Latin-1'],
    ['a.json', FAULTY, 'is read as YAML'],
    [
      'a.json',
      '{"openapi": "3.1.0", "components": {"schemas": {"A": {"properties": {"café": {"nullable": true,}}}}},}',
      'is read as YAML',
    ],
  ])('such as %s is checked, with a line on it, and is not rewritten', async (name, content, note) => {
    const { codegen } = project({ [name]: content });
    const { stdout, stderr } = await codegen('check', '-f', 'json', name);
    expect(JSON.parse(stdout)).toMatchObject([
      { path: ['components', 'schemas', 'A', 'properties', 'café', 'nullable'] },
    ]);
    expect(stderr).toContain(note);
    expect(await codegen('fix', name)).toMatchObject({ status: 2, stderr: expect.stringContaining(note) });
  });

  test('may end in an empty document, and a second one with content is named as the cause', async () => {
    const first = dedent(`
      openapi: 3.1.0
      x-flag: !!bool true
      ---`);
    const { codegen } = project({ 'a.yaml': `${first}# The end\n`, 'b.yaml': first + FAULTY });
    expect(await codegen('check', 'a.yaml')).toMatchObject({ status: 0, stderr: '' });
    expect((await codegen('check', 'b.yaml')).stderr).toMatch(/a second YAML document.*\(line 4\)/);
  });
});
