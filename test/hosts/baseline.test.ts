import { schemas } from '../support/documents';
import { EXTENDS, project } from './project';

const FAULT = { type: 'string', nullable: true };
const KEYS = ['{a}', 'b c', 'd#e', 'f%20g', '100%', 'h~i', 'j~1k', 'l/m', "n'o", 'p,q', '名前'];
const awkward = { properties: Object.fromEntries(KEYS.map(key => [key, FAULT])) };
const documentOf = entries => ({ openapi: '3.1.0', paths: { '/f/{+p}': {} }, components: { schemas: entries } });
const places = results => results.map(({ source, path }) => `${source.split('/').at(-1)} ${path.join(' ')}`);

/** Pastes the block into the ruleset. */
async function accept(folder, ruleset, ...args) {
  const { status, stdout, stderr } = await folder.codegen('baseline', ...args);
  expect(status).toBe(0);
  folder.write(ruleset, folder.read(ruleset) + stdout);
  return stderr;
}

test("the block silences today's findings, in every file, and no new ones", async () => {
  const before = { A: awkward, B: { items: { $ref: 'parts/b c.json' } } };
  const folder = project({
    '.spectral.yaml': EXTENDS,
    'api/a.json': documentOf(before),
    'api/parts/b c.json': { not: { ...awkward, readOnly: true } },
  });
  expect(await folder.results('api/a.json')).toHaveLength(2 * KEYS.length + 1);
  expect(await accept(folder, '.spectral.yaml', 'api/a.json')).toBe(
    'Add the block to .spectral.yaml to silence 23 findings.\n',
  );
  expect(await folder.results('api/a.json')).toEqual([]);

  folder.write('api/a.json', documentOf({ ...before, A2: FAULT }));
  folder.write('api/parts/b c.json', { not: { ...awkward, readOnly: true }, items: FAULT });
  expect(places(await folder.results('api/a.json'))).toEqual([
    'a.json components schemas A2 nullable',
    'b c.json items nullable',
  ]);
});

test('a finding in another file leaves the same pointer of the root file watched', async () => {
  const root = text => schemas('3.1', `{A: ${text}, B: {items: {$ref: 'b.yaml#/components/schemas/A'}}}`);
  const folder = project({
    '.spectral.yaml': EXTENDS,
    'a.yaml': root('{type: string, nullable: false, x-go-name: Own}'),
    'b.yaml': schemas('3.1', 'A: {type: string, nullable: true}'),
  });
  await accept(folder, '.spectral.yaml', 'a.yaml');
  expect(await folder.results('a.yaml')).toEqual([]);
  folder.write('a.yaml', root('{type: string, nullable: true, x-go-name: Own}'));
  expect(places(await folder.results('a.yaml'))).toEqual(['a.yaml components schemas A nullable']);
});

test("it covers several descriptions and other rulesets' findings, from the ruleset's folder", async () => {
  const names = ['v[1]/a.json', 'b.json'];
  const folder = project({
    'lint/rules.yaml': 'extends: [spectral:oas, spectral-codegen-ruleset]\n',
    ...Object.fromEntries(names.map(name => [name, documentOf({ A: FAULT })])),
  });
  await accept(folder, 'lint/rules.yaml', '--ruleset', 'lint/rules.yaml', ...names);
  expect(await folder.results('--ruleset', 'lint/rules.yaml', '*/a.json', 'b.json')).toEqual([]);
});

test.each([
  [{}, 'Put "extends: [spectral-codegen-ruleset]" and the block in .spectral.yaml'],
  [
    { '.spectral.yaml': `${EXTENDS}overrides: [{files: [b.json], rules: {}}]` },
    'Add the entries to the "overrides" that .spectral.yaml has already',
  ],
])('with %j it says where the block goes', async (files, step) => {
  const { stderr } = await project({ ...files, 'a.json': documentOf({}) }).codegen('baseline', 'a.json');
  expect(stderr).toBe(`${step} to silence 1 finding.\n`);
});

test('it says what no override can silence', async () => {
  const { codegen } = project({ 'a.yaml': schemas('3.1', `A: {$ref: '#/gone'}`) });
  expect(await codegen('baseline', 'a.yaml')).toEqual({
    status: 0,
    stdout: '',
    stderr:
      'a.yaml:4: no override can silence invalid-ref: "#/gone" leads nowhere: this file has nothing there.\nNo finding to silence.\n',
  });
});

test('unquoted status codes get one line, which names the cure', async () => {
  const folder = project({
    '.spectral.yaml': EXTENDS,
    'a.yaml': 'openapi: 3.0.3\npaths: {/a: {get: {responses: {200: {}, 404: {}}}}}',
  });
  const { stderr } = await folder.codegen('baseline', 'a.yaml');
  const [, cure] = /^a\.yaml:2: Spectral reports 2 keys .* add "(.*)" to the ruleset\.\nNo finding/.exec(stderr);
  folder.write('.spectral.yaml', EXTENDS + cure);
  expect(await folder.results('a.yaml')).toEqual([]);
});

test('a block from an earlier release still silences twins whose keeper has changed', async () => {
  const twin = '{properties: {a: {}, b: {}}}';
  const document = schemas(
    '3.1',
    `{Base_Widget: ${twin}, Widget: ${twin}, Flag: {properties: {c: {}}}, Port: {properties: {c: {}}}}`,
  );
  const stored = ['Widget', 'Port'].map(name => `'a.yaml#/components/schemas/${name}'`);
  const folder = project({
    '.spectral.yaml': `${EXTENDS}overrides: [{files: [${stored}], rules: {codegen-duplicate-schema: 'off'}}]`,
    'a.yaml': document,
  });
  expect(await folder.results('a.yaml')).toEqual([]);
  expect(await folder.codegen('check', '-F', 'hint', 'a.yaml')).toMatchObject({ status: 0, stdout: 'No findings.\n' });
});

test('both commands work beside a pinned, older core', async () => {
  const config = 'extends: [spectral:oas, spectral-codegen-ruleset]\n';
  const folder = project({ '.spectral.yaml': config, 'a.json': documentOf({ A: FAULT }) }, 'pinned');
  expect(JSON.parse(folder.read('../node_modules/@stoplight/spectral-core/package.json')).version).toBe('1.18.3');
  expect(await folder.codegen('fix', 'a.json')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Fixed 1 /),
  });
  await accept(folder, '.spectral.yaml', 'a.json');
  expect(await folder.results('a.json')).toEqual([]);
});
