// Runs the commands' file handling with Windows' paths. The drive C: is a folder of this machine.
import { Document } from '@stoplight/spectral-core';
import { Yaml } from '@stoplight/spectral-parsers';
import { keyOf, nameIn } from '../../functions/files/baseline-file';
import { sourceOf } from '../../functions/files/read';
import { Workspace } from '../../functions/files/workspace';
import { ref, schemas } from '../support/documents';
import { fixOnce } from '../support/fix';

const mockFiles = new Map();

jest.mock('node:path', () => jest.requireActual('node:path').win32);
jest.mock('node:fs', () => {
  const name = file => file.replaceAll('/', '\\').replace(/^c:/, 'C:');
  const realpathSync = Object.assign(file => file, { native: name });
  const statSync = () => ({ isFile: () => true, size: 1 });
  return {
    ...jest.requireActual('node:fs'),
    realpathSync,
    statSync,
    readFileSync: file => Buffer.from(mockFiles.get(name(file))),
  };
});
jest.mock('../../functions/files/save', () => ({
  saveAll: files => files.forEach(({ realPath, text }) => mockFiles.set(realPath, text)),
}));
jest.mock('../support/folder', () => ({}));
jest.mock('../support/ruleset', () => ({
  DEFAULT_RULES: { 'codegen-duplicate-schema': { severity: 'warn', then: { function: 'duplicateSchema' } } },
}));

test('a file is named as Spectral names it', () => {
  expect(sourceOf('C:\\api\\a.yaml')).toBe(new Document('', Yaml, 'C:\\api\\a.yaml').source);
  expect(sourceOf('\\\\host\\share\\a.yaml')).toBe('//host/share/a.yaml');
});

test('a root that another file refers back to is one file, and both are fixed', async () => {
  const root = twin => schemas('3.0', `{A: {enum: [a]}, ${twin}U: {items: {$ref: parts/b.yaml}, not: ${ref('A')}}}`);
  const part = name => `not: {$ref: '../a.yaml#/components/schemas/${name}'}`;
  mockFiles.set('C:\\api\\a.yaml', root('A2: {enum: [a]}, ')).set('C:\\api\\parts\\b.yaml', part('A2'));
  expect(new Workspace(['C:\\api\\a.yaml', 'c:/api/a.yaml']).roots).toHaveLength(1);
  await fixOnce(['C:\\api\\a.yaml'], true);
  expect([...mockFiles.values()]).toEqual([root(''), part('A')]);
});

test('a baseline names files with slashes', () => {
  expect(nameIn('C:\\api\\baseline.json', 'c:/api/parts/b.yaml')).toBe('parts/b.yaml');
});

test.each([
  ['win32', true],
  ['linux', false],
])('on %s, a baseline matches a name in another case: %s', (platform, matches) => {
  const real = process.platform;
  Object.defineProperty(process, 'platform', { value: platform });
  const [stored, typed] = ['C:\\api\\Parts\\Pots.yaml', 'c:\\API\\parts\\pots.YAML'].map(file => {
    const name = nameIn('C:\\api\\baseline.json', sourceOf(file));
    return keyOf({ description: name, file: name, at: '/a', rule: 'r' });
  });
  Object.defineProperty(process, 'platform', { value: real });
  expect(stored === typed).toBe(matches);
});
