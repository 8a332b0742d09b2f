import http from 'node:http';
import { api, schema, schemas } from '../support/documents';
import { brief, CLASHING, DEFAULT_FINDINGS, EXTENDS, PACKAGE, project, SAMPLE } from './project';

const lintWith = (ruleset, document = SAMPLE) =>
  project({ '.spectral.yaml': ruleset, 'a.yaml': document }).results('a.yaml');

const STRICT = [
  'codegen-nullable-keyword 0',
  'codegen-empty-identifier 1',
  'codegen-nullable-optional 3',
  'codegen-path-template-rfc6570 0',
];

test.each([
  ['spectral-codegen-ruleset', DEFAULT_FINDINGS],
  ['spectral-codegen-ruleset/ruleset.yaml', DEFAULT_FINDINGS],
  [`${PACKAGE}/ruleset.yaml`, DEFAULT_FINDINGS],
  [`${PACKAGE}/dist/standalone.mjs`, DEFAULT_FINDINGS],
  ['spectral-codegen-ruleset/strict', STRICT],
  [`${PACKAGE}/presets/strict.yaml`, STRICT],
  ['spectral-codegen-ruleset/protobuf', [...DEFAULT_FINDINGS, 'codegen-protobuf-name 0']],
  [`${PACKAGE}/presets/protobuf.yaml`, [...DEFAULT_FINDINGS, 'codegen-protobuf-name 0']],
  ['spectral-codegen-ruleset/protobuf, spectral-codegen-ruleset/strict', [...STRICT, 'codegen-protobuf-name 0']],
])('extends: [%s]', async (entry, expected) => {
  expect(brief(await lintWith(`extends: [${entry}]`)).sort()).toEqual([...expected].sort());
});

test.each([
  ['.spectral.mjs', "import codegen from 'spectral-codegen-ruleset';\nexport default { extends: [codegen] };"],
  ['.spectral.cjs', "module.exports = { extends: [require('spectral-codegen-ruleset')] };"],
])('the JavaScript ruleset %s', async (name, text) => {
  expect(brief(await project({ [name]: text, 'a.yaml': SAMPLE }).results('-r', name, 'a.yaml'))).toEqual(
    DEFAULT_FINDINGS,
  );
});

describe("generators' presets", () => {
  const named = (...names) => `extends: [${names.map(name => `spectral-codegen-ruleset/${name}`)}]\n`;
  // A default rule on names would report these two values, and neither generator minds.
  const document = `${CLASHING}  /kinds: {parameters: [{name: kind, in: query, schema: {enum: [a, A], x-nullable: true}}]}`;
  const BOTH = ['codegen-oapi-codegen-reserved 0', 'codegen-orval-reserved 0'];

  test.each([
    [named('oapi-codegen', 'orval'), [...BOTH, 'codegen-nullable-keyword 1']],
    [named('orval', 'oapi-codegen'), [...BOTH, 'codegen-nullable-keyword 1']],
    [`extends: [${PACKAGE}/presets/orval.yaml]`, [BOTH[1], 'codegen-nullable-keyword 1']],
    [named('orval', 'strict'), [BOTH[1], 'codegen-enum-collision 0', 'codegen-nullable-keyword 0']],
    [`${named('orval')}rules: {codegen-orval-reserved: 'off'}`, ['codegen-nullable-keyword 1']],
    [
      `${named('orval')}overrides: [{files: ['a.yaml#/paths'], rules: {codegen-orval-reserved: 'off'}}]`,
      ['codegen-nullable-keyword 1'],
    ],
  ])('%s', async (ruleset, expected) => {
    expect(brief(await lintWith(ruleset, document)).sort()).toEqual([...expected].sort());
  });
});

test('the resolver entry ends on files that refer to each other, and reports what leads nowhere', async () => {
  const names = Array.from({ length: 30 }, (_unused, index) => `part${index}`);
  const part = name => ({
    properties: { [name]: {}, ...Object.fromEntries(names.map(other => [`to_${other}`, { $ref: `${other}.json` }])) },
  });
  const { results } = project({
    '.spectral.yaml': EXTENDS,
    'a.yaml': schema('3.1', '{$ref: part0.json, items: {$ref: beside.yaml}}'),
    'beside.yaml': 'nullable: true\nitems: {$ref: gone.yaml}',
    ...Object.fromEntries(names.map(name => [`${name}.json`, part(name)])),
  });
  const found = await results('--resolver', `${PACKAGE}/resolver`, 'a.yaml');
  expect(found.map(({ code, source, path }) => `${code} ${source.split('/').at(-1)} ${path.join(' ')}`).sort()).toEqual(
    ['codegen-nullable-keyword beside.yaml nullable', 'invalid-ref beside.yaml items $ref'],
  );
});

test('the standalone file imports nothing, and works by URL', async () => {
  const code = project({}).read(`${PACKAGE}/dist/standalone.mjs`);
  expect(code).not.toMatch(/^import |\brequire\(/m);
  const server = http.createServer((_request, response) => response.end(code));
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  try {
    const url = `http://127.0.0.1:${server.address().port}/standalone.mjs`;
    expect(brief(await lintWith(`extends: ['${url}']`))).toEqual(DEFAULT_FINDINGS);
  } finally {
    server.close();
  }
});

test("it does not turn spectral:oas on, and leaves that ruleset's findings unchanged", async () => {
  const files = {
    'a.yaml': schemas('3.1', 'A: {$ref: b.yaml}', 'paths: {/:id: {get: {}}}'),
    'b.yaml': '{type: string, nullable: true, enum: [1, 1]}',
  };
  const [oas, both] = await Promise.all(
    ['spectral:oas', 'spectral:oas, spectral-codegen-ruleset'].map(names =>
      project({ ...files, '.spectral.yaml': `extends: [${names}]` }).results('a.yaml'),
    ),
  );
  const portable = results => results.map(result => ({ ...result, source: result.source.split('/').at(-1) }));
  expect(portable(oas).map(({ source }) => source)).toContain('b.yaml');
  expect(portable(both.filter(({ code }) => !code.startsWith('codegen-')))).toEqual(portable(oas));
  expect(both).toHaveLength(oas.length + 2);
});

test('the exit code follows the severities', async () => {
  const { spectral } = project({
    '.spectral.yaml': EXTENDS,
    'error.yaml': SAMPLE,
    'warn.yaml': schema('3.1', '{nullable: true}'),
    'clean.yaml': api('3.1', 'paths: {}'),
  });
  const runs = [
    ['error.yaml'],
    ['warn.yaml'],
    ['warn.yaml', '--fail-severity', 'warn'],
    ['clean.yaml', '--fail-severity', 'hint'],
  ];
  expect((await Promise.all(runs.map(args => spectral(...args)))).map(({ status }) => status)).toEqual([1, 0, 1, 0]);
});

test('the github-actions and SARIF formats give the file and line', async () => {
  const { spectral } = project({
    '.spectral.yaml': EXTENDS,
    'a.yaml': schema('3.1', '{$ref: parts/b.yaml}'),
    'parts/b.yaml': 'type: string\nnullable: true\n',
  });
  const [actions, sarif] = await Promise.all(
    ['github-actions', 'sarif'].map(format => spectral('-q', '-f', format, 'a.yaml')),
  );
  expect(actions.stdout).toContain(
    '::warning title=codegen-nullable-keyword,file=parts/b.yaml,col=1,endColumn=15,line=2,endLine=2::"nullable"',
  );
  expect(JSON.parse(sarif.stdout).runs[0].results).toMatchObject([
    {
      ruleId: 'codegen-nullable-keyword',
      locations: [{ physicalLocation: { artifactLocation: { uri: 'parts/b.yaml' }, region: { startLine: 2 } } }],
    },
  ]);
});

test('a mistyped option is named', async () => {
  const ruleset = `${EXTENDS}functionsDir: ${PACKAGE}/dist/functions
functions: [duplicateSchema]
rules:
  codegen-duplicate-schema: {given: $, then: {function: duplicateSchema, functionOptions: {modus: none}}}`;
  const { status, stderr } = await project({ '.spectral.yaml': ruleset, 'a.yaml': SAMPLE }).spectral('a.yaml');
  expect(status).toBe(2);
  expect(stderr).toContain('"duplicateSchema" function does not support "modus" option');
});
