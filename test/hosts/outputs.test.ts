// An output is written whole or not at all, never over an input, and holds no file that it may not.
import fs from 'node:fs';
import { parse } from 'yaml';
import { schemas } from '../support/documents';
import { execute, project } from './project';

const onPosix = process.platform === 'win32' ? describe.skip : describe;

const INFO = "info: {title: Lamps, version: '1'}\npaths: {}";
const LAMPS = schemas(
  '3.1',
  Array.from({ length: 60 }, (_item, n) => `Lamp${n}: {type: string, nullable: true}`).join('\n'),
  INFO,
);

/** Runs a line of the shell in a folder, in which `codegen` is the command. */
function shell(folder, line, below = '') {
  const program = folder.path('../node_modules/.bin/spectral-codegen');
  return execute('sh', ['-c', `codegen() { "${program}" "$@"; }; ${line}`], folder.path(below));
}

onPosix('an output', () => {
  test.each(['prepare -g orval', 'check --format json', 'fix --dry-run'])(
    'of %s that is cut short gives 2',
    async command => {
      const { status, stderr } = await shell(
        project({ 'a.yaml': LAMPS }),
        `ulimit -f 1; codegen ${command} a.yaml > out`,
      );
      expect([status, stderr]).toEqual([2, 'spectral-codegen: the standard output cannot be written (EFBIG)\n']);
    },
  );

  test.each(['prepare -g orval', 'check --format json'])(
    'of %s leaves a good one in place if it cannot be whole',
    async command => {
      const folder = project({ 'a.yaml': LAMPS, 'out.yaml': 'good' });
      expect((await shell(folder, `ulimit -f 1; codegen ${command} --output out.yaml a.yaml`)).status).toBe(2);
      expect([folder.read('out.yaml'), fs.readdirSync(folder.root).sort()]).toEqual(['good', ['a.yaml', 'out.yaml']]);
    },
  );

  test.each([
    'ln a.yaml b.yaml; codegen prepare -g orval --output b.yaml a.yaml',
    'ln -s a.yaml b.yaml; codegen check --output b.yaml a.yaml',
    'codegen prepare -g orval --output a.yaml - < a.yaml',
    'codegen prepare -g orval --output words.md c.yaml',
  ])('is refused over an input: %s', async line => {
    const folder = project({
      'a.yaml': LAMPS,
      'c.yaml': schemas('3.1', 'A: {description: {$ref: words.md}}', INFO),
      'words.md': 'a: b: c',
    });
    expect(await shell(folder, line)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is a file of the description'),
    });
    expect([folder.read('a.yaml'), folder.read('words.md')]).toEqual([LAMPS, 'a: b: c']);
  });

  test('goes through a symbolic link, and to a pipe', async () => {
    const folder = project({ 'a.yaml': LAMPS });
    const { stdout } = await shell(
      folder,
      'ln -s new.yaml b.yaml; codegen prepare -g orval -o b.yaml a.yaml; codegen prepare -g orval -o /dev/stdout a.yaml | cat',
    );
    expect([fs.lstatSync(folder.path('b.yaml')).isSymbolicLink(), folder.read('new.yaml')]).toEqual([true, stdout]);
  });

  test('of fix leaves no temporary file when a signal comes as it is saved', async () => {
    const hook = `const fs = require('node:fs'); const { fsyncSync } = fs;
      fs.fsyncSync = descriptor => { process.kill(process.pid, 'SIGINT'); fsyncSync(descriptor); };`;
    const folder = project({ 'a.yaml': LAMPS, 'hook.cjs': hook });
    const { status } = await folder.node(
      '--require',
      './hook.cjs',
      '../node_modules/spectral-codegen-ruleset/dist/cli.cjs',
      'fix',
      'a.yaml',
    );
    expect([status, fs.readdirSync(folder.root).sort()]).toEqual([null, ['a.yaml', 'hook.cjs']]);
    expect(folder.read('a.yaml')).not.toContain('nullable');
  });
});

onPosix('another file', () => {
  const referring = (ref, place = 'description') =>
    schemas('3.1', `A: {type: object, ${place}: {$ref: '${ref}'}}`, INFO);
  const FILES = {
    'repo/.git/HEAD': '',
    'secret.txt': 'SECRET',
    'secret.yaml': 'title: SECRET',
    'repo/.env': 'SECRET',
    'repo/.keys/a.md': 'SECRET',
  };

  test.each([
    ['../../secret.txt', 'description', 'it is outside the repository'],
    ['../../secret.yaml', 'x-note', 'it is outside the repository'],
    ['../../secret.yaml#/title', 'example', 'it is outside the repository'],
    ['../../secret.txt', 'not', 'it is outside the repository'],
    ['link.md', 'description', 'it is outside the repository'],
    ['../.env', 'description', 'it is hidden'],
    ['../.keys/a.md', 'description', 'it is hidden'],
  ])('%s stays a reference as %s, since %s', async (ref, place, reason) => {
    const folder = project({ ...FILES, 'repo/api/a.yaml': referring(ref, place) });
    fs.symlinkSync(folder.path('secret.txt'), folder.path('repo/api/link.md'));
    const { stdout, stderr } = await shell(folder, 'codegen prepare -g hey-api api/a.yaml', 'repo');
    expect(parse(stdout).components.schemas.A[place]).toEqual({ $ref: ref });
    expect(stderr).toContain(`"${ref}" stays a reference, since ${reason}.`);
    expect(stdout + stderr).not.toContain('SECRET');
  });

  test('is not reached by steps that stand in a fragment', async () => {
    const folder = project({ ...FILES, 'repo/api/a.yaml': referring('a#/../../../secret.txt') });
    expect((await shell(folder, 'codegen prepare -g hey-api api/a.yaml', 'repo')).stdout).not.toContain('SECRET');
  });

  test('is listed if it is taken: prose from the repository, and a schema from anywhere', async () => {
    const text = schemas('3.1', "A: {description: {$ref: '../words.md'}, not: {$ref: '../../secret.yaml'}}", INFO);
    const folder = project({ ...FILES, 'repo/api/a.yaml': text, 'repo/words.md': 'A lamp' });
    const { stdout, stderr } = await shell(folder, 'codegen prepare -g hey-api api/a.yaml', 'repo');
    expect(parse(stdout).components.schemas).toMatchObject({
      A: { description: 'A lamp' },
      secret: { title: 'SECRET' },
    });
    expect(stderr).toMatch(/^changed {3}took in words.md\nchanged {3}took in ..\/secret.yaml\n/);
  });

  test.each([
    ['../secret.yaml', 'not', 'it is outside the current folder'],
    ['words.md', 'description', 'from standard input only YAML and JSON files are taken'],
    ['part.yaml', 'x-note', 'from standard input a file is taken only where OpenAPI allows a $ref'],
    ['part.yaml', 'not', undefined],
  ])('from standard input, %s as %s: %s', async (ref, place, reason) => {
    const folder = project({
      ...FILES,
      'repo/a.yaml': referring(ref, place),
      'repo/words.md': 'SECRET',
      'repo/part.yaml': 'title: SECRET',
    });
    const { stdout, stderr } = await shell(folder, 'codegen prepare -g hey-api - < a.yaml', 'repo');
    expect(stdout.includes('SECRET')).toBe(reason === undefined);
    expect(stderr).toContain(reason ?? 'took in part.yaml');
  });
});

test('prepare gives the verdict that check gives its copy', async () => {
  const { codegen } = project({
    'a.yaml': `${schemas('3.0', '{}', INFO)}x-a: {$ref: 'b.yaml#/gone'}`,
    'b.yaml': 'title: "a\nb"',
  });
  const { stderr } = await codegen('prepare', '-g', 'oapi-codegen', '-o', 'copy.yaml', 'a.yaml');
  const verdictIn = text => text.trimEnd().split('\n').at(-1);
  expect(verdictIn(stderr)).toContain('cannot tell');
  expect(verdictIn(stderr)).toBe(verdictIn((await codegen('check', '-g', 'oapi-codegen', 'copy.yaml')).stdout));
});

test('aliases of a long text are refused by their length', async () => {
  const tenOf = name => `[${Array(10).fill(`*${name}`)}]`;
  const levels = ['b', 'c', 'd', 'e', 'f'].map((name, index) => `x-${name}: &${name} ${tenOf('abcde'[index])}`);
  const { codegen } = project({
    'a.yaml': `${schemas('3.0', '{}', INFO)}x-a: &a ${'w'.repeat(4000)}\n${levels.join('\n')}`,
  });
  expect(await codegen('prepare', '-g', 'orval', 'a.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('its aliases expand to more than the limit of 50,000,000 characters'),
  });
});

test('a property named $ref is no reference', async () => {
  const text = schemas('3.0', 'Link:\n  properties:\n    $ref:\n      type: string\n  type: object', INFO);
  expect(await project({ 'a.yaml': text }).codegen('fix', '-g', 'orval', 'a.yaml')).toMatchObject({
    status: 0,
    stderr: '',
  });
});
