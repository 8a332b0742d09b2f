import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { dedent, schemas } from '../support/documents';
import { project } from './project';

const POTS = schemas(
  '3.1',
  `
  Lid: {type: object, description: A lid, properties: {knob: {type: string}}}
  Pot:
    type: object
    properties:
      size: {type: integer}
      glaze: {type: string, nullable: true}`,
  "info: {title: Kiln, version: '1'}\npaths: {}",
);

/** A generator that fails on `nullable`. `first` is code that runs before, with `text`, `run` and `hang` at hand. */
const generator = (first = '') =>
  dedent(`
    const fs = require('node:fs');
    const [input, output] = process.argv.slice(2);
    const text = fs.readFileSync(input, 'utf8');
    fs.appendFileSync('runs', input + '\\n');
    const run = fs.readFileSync('runs', 'utf8').split('\\n').length - 1;
    const isGiven = input === process.env.OPENAPI_INPUT && output === process.env.OPENAPI_OUTPUT;
    if (!isGiven || fs.readdirSync(output).length > 0) throw new Error('The run is not set up');
    fs.writeFileSync(output + '/client.ts', text);
    const hang = () => {
      const child = require('node:child_process').spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
      fs.writeFileSync('pids.part', process.pid + ' ' + child.pid);
      fs.renameSync('pids.part', 'pids');
    };
    ${first}
    if (text.includes('nullable')) {
      console.error(output + '/client.ts(' + text.length + ',1): error TS1: No null here');
      process.exitCode = 1;
    }`);

const COMMAND = ['--', process.execPath, 'generate.cjs', '{input}', '{output}'];

function setUp(first?, files = {}) {
  const folder = project({ 'a.yaml': POTS, 'generate.cjs': generator(first), ...files });
  return { ...folder, locate: (...args) => folder.codegen('locate', ...args, ...COMMAND) };
}

const lastLine = text => text.trimEnd().split('\n').at(-1);

/** A process that has ended stays listed until someone collects it, which in a container may be never. */
function isRunning(pid) {
  if (fs.existsSync('/proc/self')) return fs.existsSync(`/proc/${pid}/cwd`);
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function expectNothingLeft({ read }) {
  const pids = read('pids').split(' ').map(Number);
  for (let tries = 0; tries < 100 && pids.some(isRunning); tries++) await sleep(50);
  expect(pids.filter(isRunning)).toEqual([]);
  const scratch = /^.*spectral-codegen-\w+/.exec(read('runs'))[0];
  expect(fs.existsSync(scratch)).toBe(false);
}

test('it prints the place, what the rules say there, the error and the runs, and writes the smallest copy', async () => {
  const folder = setUp();
  const { status, stdout, stderr } = await folder.locate('--output', 'small.yaml', 'a.yaml');
  const runs = folder.read('runs').split('\n').length - 1;
  expect(status).toBe(1);
  expect(stdout.replace(/(?<=keyword: .{10}).*/, '').replace(/\(\d+,/, '(1,')).toBe(
    dedent(`
      a.yaml:9:31  #/components/schemas/Pot/properties/glaze/nullable
        warning codegen-nullable-keyword: "nullable"

      The error: {output}/client.ts(1,1): error TS1: No null here
      Found 1 place in ${runs} runs.
      Wrote the smallest description that fails to small.yaml.`),
  );
  expect(stderr.match(/^Run \d+: /gm)).toHaveLength(runs);
  expect(folder.read('small.yaml')).toContain('        glaze: {type: string, nullable: true}\n');
  expect(folder.read('small.yaml')).not.toMatch(/Lid|size/);
  expect(folder.read('a.yaml')).toBe(POTS);
});

test("--format json has the shape of check's, in a file with a BOM and CRLF that another refers to", async () => {
  const root = schemas('3.1', 'Pot: {$ref: parts/pot.yaml}', "info: {title: Kiln, version: '1'}");
  const reading = "const part = input.replace('a.yaml', 'parts/pot.yaml');";
  const failing =
    "if (text.includes('pot.yaml') && /^\\ufeff[^]*\\r\\n.*nullable/.test(fs.readFileSync(part, 'utf8'))) throw 1;";
  const folder = setUp(reading + failing, {
    'a.yaml': root,
    'parts/pot.yaml': '\ufefftype: string\r\ntitle: Pot\r\nnullable: true\r\n',
  });
  const located = await folder.locate('-f', 'json', '-o', 'out/small.yaml', 'a.yaml');
  const [checked] = JSON.parse((await folder.codegen('check', '-f', 'json', 'a.yaml')).stdout);
  expect(JSON.parse(located.stdout)).toEqual([
    { ...checked, code: 'locate', severity: 0, message: expect.stringContaining(checked.message) },
  ]);
  expect(folder.read('out/small.yaml')).toContain('small.files/parts/pot.yaml');
  expect(folder.read('out/small.files/parts/pot.yaml')).toBe('\ufefftype: string\r\nnullable: true\r\n');
});

test('a command that does not fail gives 0', async () => {
  const { locate } = setUp('', { 'a.yaml': POTS.replace(', nullable: true', '') });
  expect(await locate('a.yaml')).toMatchObject({ status: 0, stdout: 'The command does not fail on a.yaml.\n' });
});

test.each([
  ['always fails', 'throw new Error("No licence");', [], 'the command fails on a trivial description too'],
  ['is flaky', 'if (run > 4) process.exit(0);', [], 'the command is flaky'],
  ['prints another error', '', ['--match', 'TS2'], 'the command fails, but does not print "TS2"'],
  ['has too few runs', '', ['--max-runs', '1'], 'no place was found before the limit of 1 run'],
])('a command that %s gives 2, and one line', async (_name, first, args, cause) => {
  const { status, stdout, stderr } = await setUp(first).locate(...args, 'a.yaml');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(lastLine(stderr)).toContain(`spectral-codegen: ${cause}`);
});

test.each([
  [['a.yaml', '--', 'no-such-generator', '{input}'], '"no-such-generator": there is no such command'],
  [['a.yaml'], 'name the command that fails'],
  [['--max-runs', '0', 'a.yaml', ...COMMAND], '--max-runs "0" is no whole number above 0'],
  [['--timeout', 'soon', 'a.yaml', ...COMMAND], '--timeout "soon" is no number of seconds'],
  [['--output', 'a.yaml', 'a.yaml', ...COMMAND], '--output a.yaml is a file of the description'],
])('locate %j cannot run', async (args, cause) => {
  const { status, stderr } = await setUp().codegen('locate', ...args);
  expect(status).toBe(2);
  expect(lastLine(stderr)).toContain(`spectral-codegen: ${cause}`);
});

test('a temporary folder that is missing gets one line', async () => {
  const gone = "process.env.TMPDIR = process.env.TEMP = 'gone';";
  const { node } = setUp('', { 'gone.cjs': gone });
  const program = '../node_modules/spectral-codegen-ruleset/dist/cli.cjs';
  expect(await node('--require', './gone.cjs', program, 'locate', 'a.yaml', ...COMMAND)).toMatchObject({
    status: 2,
    stderr: 'spectral-codegen: the temporary folder gone cannot be written (ENOENT)\n',
  });
});

test('a command that hangs is ended with its children when the time is up', async () => {
  const folder = setUp('hang();');
  const { status, stderr } = await folder.locate('--timeout', '4', 'a.yaml');
  expect(status).toBe(2);
  expect(lastLine(stderr)).toBe('spectral-codegen: no place was found before the limit of 4 s was reached');
  await expectNothingLeft(folder);
});

test('a command that hangs on one copy is given up there, and the search goes on', async () => {
  const folder = setUp("if (run > 2 && !text.includes('nullable') && !fs.existsSync('pids')) hang();");
  expect((await folder.locate('a.yaml')).stdout).toContain('#/components/schemas/Pot/properties/glaze/nullable');
  await expectNothingLeft(folder);
});

// Windows has no way to send a signal that a process can handle.
(process.platform === 'win32' ? test.skip : test).each(['SIGINT', 'SIGQUIT'])(
  '%s ends it with the best result so far',
  async signal => {
    const folder = setUp("if (text.includes('Pot') && !text.includes('Lid') && !text.includes('size')) hang();");
    const program = folder.path('../node_modules/.bin/spectral-codegen');
    const child = spawn(program, ['locate', '-o', 'small.yaml', 'a.yaml', ...COMMAND], { cwd: folder.root });
    let stdout = '';
    child.stdout.on('data', text => (stdout += text));
    const closed = new Promise(resolve => child.on('close', resolve));
    while (!fs.existsSync(folder.path('pids')) && child.exitCode === null) await sleep(20);
    child.kill(signal);
    expect(await closed).toBe(1);
    expect(stdout).toMatch(/^a\.yaml:\d+:\d+ {2}#\/components\/schemas\/Pot[^]*since it was interrupted/);
    expect(folder.read('small.yaml')).toContain('nullable');
    await expectNothingLeft(folder);
  },
);

test('an error is found after 9 MB of other output', async () => {
  const { locate } = setUp("fs.writeFileSync(1, `${'.'.repeat(999)}\\n`.repeat(9000));");
  expect(await locate('--match', 'No null here', 'a.yaml')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('glaze'),
  });
});

test('a command may remove its own folder', async () => {
  const { locate } = setUp("fs.rmSync(require('node:path').dirname(output), { recursive: true });");
  expect(await locate('a.yaml')).toMatchObject({ status: 1, stdout: expect.stringContaining('glaze') });
});
