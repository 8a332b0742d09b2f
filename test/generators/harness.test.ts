// The parts of the harness that need no toolchain. It is made of ES modules, so each test runs it in a process of its own.
import { execFileSync } from 'node:child_process';
import { ROOT } from '../support/ruleset';

function evaluate(module, expression, env = {}) {
  const script = `const m = await import('./test/generators/${module}.js'); console.log(JSON.stringify([await (${expression})]));`;
  const options = { cwd: ROOT, encoding: 'utf8', env: { ...process.env, ...env } } as const;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], options))[0];
}

const node = script => JSON.stringify([process.execPath, '-e', script]);

const HANGS = node('setInterval(() => {}, 1000)');
const IS_KILLED = node('process.stdin.resume(); process.kill(process.pid, "SIGKILL")');

describe('a command', () => {
  const statusOf = (command, env?) =>
    evaluate('command', `m.execute(${command}, '.', m.onFailure(() => 'broken'))`, env).status;

  test('that fails has a status', () => expect(statusOf(node('process.exit(1)'))).toBe('broken'));
  test('that passes has none', () => expect(statusOf(node(''))).toBeUndefined());
  test('that hangs gives no result', () => expect(statusOf(HANGS, { TIME_LIMIT: '0.2' })).toBe('no result'));
  test('that is killed gives no result', () => expect(statusOf(IS_KILLED)).toBe('no result'));
});

describe('a driver', () => {
  const statusOf = (command, env?) => evaluate('driver', `new m.Driver(${command}).ask({})`, env).status;

  test('that hangs gives no result', () => expect(statusOf(HANGS, { TIME_LIMIT: '0.2' })).toBe('no result'));
  test('that ends says so, and its command is then run', () =>
    expect(
      evaluate('driver', `new m.Driver(${node('process.stdin.once("data", () => process.exit(1))')}).ask({})`),
    ).toEqual({ hasEnded: true }));
});

describe('a client', () => {
  const DESCRIPTION = JSON.stringify({
    swagger: '2.0',
    paths: { '/lamps/{id}': { get: { responses: { 200: { schema: { $ref: '#/definitions/Lamp' } } } } } },
    definitions: {
      Lamp: { type: 'object', properties: { watts: { type: 'integer' } } },
      Unused: { type: 'object', properties: { lumens: { type: 'integer' } } },
    },
  });
  const lackIn = code =>
    evaluate('output', `m.lackIn(${JSON.stringify(code)}, m.tracesOf(${JSON.stringify(DESCRIPTION)}))`);

  test('is empty without operations', () => expect(lackIn('watts')).toBe('the client has no operation'));
  test('is empty without the models that they use', () =>
    expect(lackIn('"/lamps" lumens')).toBe('the client has no model'));
  test('is not empty with both', () => expect(lackIn('"/lamps" watts')).toBeNull());
});
