import path from 'node:path';
import { schema } from '../support/documents';
import { read } from '../support/ruleset';
import { brief, CLASHING, DEFAULT_FINDINGS, PACKAGE, project, SAMPLE } from './project';

describe.each([
  ['current', /^1\.2\d\./],
  ['old', /^1\.19\.4$/],
])('the editor on the %s core', (host, version) => {
  async function edit(entry, ...steps) {
    const files = {
      '.spectral.yaml': `extends: [${entry}]`,
      'steps.json': steps,
      'editor.cjs': read('test/hosts/editor.cjs'),
    };
    const folder = project(files, host);
    const { stdout, stderr } = await folder.node('editor.cjs');
    expect(stderr).toBe('');
    expect(JSON.parse(folder.read('../node_modules/@stoplight/spectral-core/package.json')).version).toMatch(version);
    return JSON.parse(stdout);
  }

  test.each(['spectral-codegen-ruleset', `${PACKAGE}/ruleset.yaml`, `${PACKAGE}/dist/standalone.mjs`])(
    'loads %s offline',
    async entry => {
      expect((await edit(entry, { 'a.yaml': SAMPLE })).map(brief)).toEqual([DEFAULT_FINDINGS]);
    },
  );

  test.each([
    ['spectral-codegen-ruleset/strict', 'codegen-nullable-optional 3'],
    [`${PACKAGE}/presets/strict.yaml`, 'codegen-nullable-optional 3'],
    ['spectral-codegen-ruleset/protobuf', 'codegen-protobuf-name 0'],
  ])('loads %s offline', async (entry, finding) => {
    expect(brief((await edit(entry, { 'a.yaml': SAMPLE }))[0])).toContain(finding);
  });

  test.each([
    'spectral-codegen-ruleset/oapi-codegen, spectral-codegen-ruleset/orval',
    `${PACKAGE}/presets/orval.yaml, ${PACKAGE}/presets/oapi-codegen.yaml`,
    `${PACKAGE}/dist/orval.js, ${PACKAGE}/dist/oapi-codegen.js`,
  ])('loads %s offline', async entry => {
    expect((await edit(entry, { 'a.yaml': CLASHING })).map(brief)).toEqual([
      ['codegen-oapi-codegen-reserved 0', 'codegen-orval-reserved 0'],
    ]);
  });

  test('gives fresh results after each edit', async () => {
    const runs = await edit(
      'spectral-codegen-ruleset',
      { 'a.yaml': schema('3.2', '{nullable: true}') },
      { 'a.yaml': schema('3.2', '{$ref: b.yaml}'), 'b.yaml': 'type: string\nnullable: true' },
      { 'b.yaml': '\n\ntype: []' },
      { 'b.yaml': null },
      { 'a.yaml': schema('3.2', '{}') },
    );
    const shown = ({ code, source, range }) => `${code} ${path.basename(source)}:${range.start.line + 1}`;
    expect(runs.map(results => results.map(shown))).toEqual([
      ['codegen-nullable-keyword a.yaml:4'],
      ['codegen-nullable-keyword b.yaml:2'],
      ['codegen-type-array-invalid b.yaml:3'],
      ['invalid-ref a.yaml:4'],
      [],
    ]);
  });
});
