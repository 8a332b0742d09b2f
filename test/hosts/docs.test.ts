import fs from 'node:fs';
import { schemas } from '../support/documents';
import { blocksOf, filesUnder } from '../support/markdown';
import { read, ROOT } from '../support/ruleset';
import { brief, CLASHING, DEFAULT_FINDINGS, execute, EXTENDS, project, SAMPLE } from './project';

/** A project that is a user's own root, as the pages assume. */
function rootWith(files) {
  const folder = project(files);
  fs.symlinkSync('../node_modules', folder.path('node_modules'), 'junction');
  return folder;
}

const configured = (heading, document = SAMPLE) =>
  rootWith({ ...filesUnder('docs/configuration.md', heading), 'openapi.yaml': document }).results('openapi.yaml');

describe('the configuration page', () => {
  test('loads the rules as it says', async () => {
    expect(brief(await configured('Configuration'))).toEqual(
      expect.arrayContaining([...DEFAULT_FINDINGS, 'oas3-schema 0']),
    );
    expect(brief(await configured('Presets'))).toEqual(
      expect.arrayContaining(['codegen-protobuf-name 0', 'codegen-nullable-keyword 0']),
    );
    expect(brief(await configured('VS Code'))).toEqual(DEFAULT_FINDINGS);
  });

  test('loads a JavaScript ruleset by path', async () => {
    const { results } = rootWith({ ...filesUnder('docs/configuration.md', 'A JavaScript ruleset'), 'a.yaml': SAMPLE });
    expect(brief(await results('a.yaml'))).toEqual(DEFAULT_FINDINGS);
  });

  test("declares a generator's options", async () => {
    const document = schemas(
      '3.0',
      "A: {properties: {id: {type: string}, '@id': {type: string}}}\nB: {type: string, enum: [a]}\nC: {type: string, enum: [a, b]}",
      "info: {title: T, version: '1'}\npaths: {/a: {get: {tags: [a, b], responses: {'204': {description: Done}}}}}",
    );
    const plain = rootWith({
      '.spectral.yaml': 'extends: [spectral-codegen-ruleset/openapi-generator-go]',
      'a.yaml': document,
    });
    const traits = (await plain.results('a.yaml')).map(({ message }) => message.split(' ').at(-1));
    expect(new Set(traits)).toEqual(new Set(['[property-collision]', '[constant-collision]', '[several-tags]']));
    expect(await configured("A generator's options", document)).toEqual([]);
  });

  test('gives each folder its own generator, in Spectral and in check', async () => {
    const files = { 'services/billing/openapi.yaml': CLASHING, 'web/openapi.yaml': CLASHING };
    const folder = rootWith({ ...filesUnder('docs/configuration.md', 'A generator for each folder'), ...files });
    expect(brief(await folder.results(...Object.keys(files)))).toEqual([
      'codegen-oapi-codegen-reserved 0',
      'codegen-orval-reserved 0',
    ]);
    const { stdout } = await folder.codegen('check', ...Object.keys(files));
    expect(stdout).toMatch(/^oapi-codegen .*\(1 error\) for services\/billing\/openapi.yaml\norval .* for web\/\S+$/m);
  });

  test('changes severities', async () => {
    expect(brief(await configured('Severity'))).toEqual([
      'codegen-nullable-keyword 0',
      'codegen-path-template-rfc6570 0',
    ]);
  });

  test('sets options', async () => {
    const [one, two] = ['{properties: {a: {}, b: {}}}', '{properties: {a: {}, b: {}, c: {}}}'];
    const document = schemas('3.1', `{A: ${one}, B: ${one}, Cat: ${two}, Cat2: ${two}, LegacyCat: ${two}}`);
    expect(await configured("A rule's options", document)).toMatchObject([
      { path: ['components', 'schemas', 'Cat2'], severity: 1, message: expect.stringContaining('Schema "Cat2"') },
    ]);
  });

  test('silences a path that holds braces, in both ways', async () => {
    const { 'openapi.yaml': marked } = filesUnder('docs/configuration.md', 'Silencing a finding');
    expect(await configured('VS Code', marked)).toEqual([]);
    expect(await configured('Silencing a finding', `${SAMPLE}  /other/{+path}: {}`)).toMatchObject([
      {},
      {},
      { path: ['paths', '/other/{+path}'] },
    ]);
  });
});

describe('the library page', () => {
  const examples = blocksOf('docs/library.md').filter(({ language, file }) => language === 'js' && file === undefined);

  test.each(examples)('has the right results under $heading', async ({ code }) => {
    const checks = code.replace(/^(.*); \/\/ => (.*)$/gm, 'assert.deepStrictEqual($1, $2);');
    expect(checks).not.toContain('// =>');
    const ran = await project({ 'a.mjs': `import assert from 'node:assert';\n${checks}` }).node('a.mjs');
    expect(ran).toMatchObject({ status: 0, stderr: '' });
  });

  test('has a working Spectral function', async () => {
    const document = 'openapi: 3.1.0\npaths: {/mail: {get: {parameters: [{name: From, in: header}, {name: To}]}}}';
    const folder = rootWith({ ...filesUnder('docs/library.md', 'Your own Spectral function'), 'a.yaml': document });
    const results = await folder.results('a.yaml');
    expect(results).toHaveLength(1);
    expect(read('docs/library.md')).toContain(`\`${results[0].message}\``);
  });
});

describe('the limits page', () => {
  test('has a resolver that spares Spectral a long chain', async () => {
    const links = Array.from(
      { length: 5000 },
      (_unused, index) => `S${index}: {$ref: '#/components/schemas/S${index + 1}'}`,
    );
    const folder = rootWith({
      '.spectral.yaml': EXTENDS,
      'a.yaml': schemas('3.1', [...links, 'S5000: {$ref: b.yaml}'].join('\n')),
      'b.yaml': 'nullable: true',
    });
    const [, resolver] = /--resolver (\S+)/.exec(read('docs/limits.md'));
    expect(brief(await folder.results('--resolver', resolver, 'a.yaml'))).toEqual(['codegen-nullable-keyword 1']);
  });

  test('is right that Spectral refuses UTF-16', async () => {
    const { results } = project({ '.spectral.yaml': EXTENDS, 'wide.yaml': Buffer.from(`\ufeff${SAMPLE}`, 'utf16le') });
    expect(new Set(brief(await results('wide.yaml')))).toEqual(new Set(['parser 0', 'unrecognized-format 1']));
  });
});

test('the README shows what the example prints', async () => {
  const { status, stdout } = await execute(process.execPath, ['scripts/example.js'], ROOT);
  expect(status).toBe(0);
  expect(read('README.md')).toContain(stdout.replaceAll('examples/', ''));
});
