import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/ruleset';
import { brief, DEFAULT_FINDINGS, execute, INSTALLED, project, SAMPLE } from './project';

const BODY = `
const spectral = new core.Spectral();
spectral.setRuleset(ruleset);
spectral.run(${JSON.stringify(SAMPLE)}).then(results => {
  console.log(JSON.stringify({ results, extras: [typeof duplicateSchema, toSnakeCase('userId')] }));
});`;

const IMPORTS = [
  ['core', '@stoplight/spectral-core'],
  ['ruleset', 'spectral-codegen-ruleset'],
  ['{ duplicateSchema }', 'spectral-codegen-ruleset/functions'],
  ['{ toSnakeCase }', 'spectral-codegen-ruleset/lib'],
];

describe.each(['current', 'old'])('the JavaScript API on the %s core', host => {
  test.each([
    ['main.mjs', ([names, from]) => `import ${names} from '${from}';`],
    ['main.cjs', ([names, from]) => `const ${names} = require('${from}');`],
  ])('works from %s', async (name, line) => {
    const { stdout, stderr } = await project({ [name]: IMPORTS.map(line).join('\n') + BODY }, host).node(name);
    expect(stderr).toBe('');
    const { results, extras } = JSON.parse(stdout);
    expect(brief(results)).toEqual(DEFAULT_FINDINGS);
    expect(extras).toEqual(['function', 'user_id']);
  });
});

const tool = (name, ...args) => execute(path.join(ROOT, 'node_modules/.bin', name), args, INSTALLED);

test('publint accepts the tarball', async () => {
  expect(await tool('publint', 'run', '--strict', 'package.tgz')).toMatchObject({ status: 0 });
});

test('types resolve from ESM and CommonJS', async () => {
  const typed = ['.', 'strict', 'protobuf', 'functions', 'lib', 'orval', 'resolver'];
  expect(await tool('attw', 'package.tgz', '--no-definitely-typed', '--entrypoints', ...typed)).toMatchObject({
    status: 0,
  });
});

test("a user's TypeScript is checked against the library", async () => {
  const source = `import { componentRef } from 'spectral-codegen-ruleset/lib';
export const pointer: string | null = componentRef('schemas', 'Pet', '3.1');
// @ts-expect-error 4.0 is no version.
componentRef('schemas', 'Pet', '4.0');`;
  const { node } = project({ 'a.mts': source, 'b.cts': source });
  const checked = await node(
    require.resolve('typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'node16',

    'a.mts',
    'b.cts',
  );
  expect(checked).toMatchObject({ status: 0, stdout: '' });
});

test('the tarball is smaller than 1 MB', () => {
  expect(fs.statSync(path.join(INSTALLED, 'package.tgz')).size).toBeLessThan(1_000_000);
});
