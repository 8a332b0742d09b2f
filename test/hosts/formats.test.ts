// What check prints stays text in every format, and goes where it is told.
import fs from 'node:fs';
import { schema } from '../support/documents';
import { execute, project } from './project';

const NAMES = [
  'a\n::error::forged\u001b[31m',
  'b\r##[error]forged',
  "##teamcity[message text='forged']",
  ']]><forged/>',
  '</td><script>forged()</script>',
  'c|d\u0085\u2028\u202e',
];
const FAULT = { type: 'string', nullable: true };
const ODD = {
  openapi: '3.1.0',
  components: {
    schemas: {
      A: {
        properties: Object.fromEntries(NAMES.flatMap(name => [`${name}a_b`, `${name}aB`].map(key => [key, FAULT]))),
      },
    },
  },
};
// Windows allows few of these in the name of a file.
const FILE = process.platform === 'win32' ? 'my api/a, 5%.json' : 'my api/a, 5%\n::error::<forged> ##[error].json';

const FORMATS = 'json stylish text pretty github-actions sarif junit html teamcity markdown code-climate gitlab';

test.each([undefined, ...FORMATS.split(' ')])('names stay text in the format %s', async format => {
  const { status, stdout } = await project({ [FILE]: ODD }).codegen('check', ...(format ? ['-f', format] : []), FILE);
  expect(status).toBe(1);
  expect(stdout).toContain('forged');
  // eslint-disable-next-line no-control-regex -- These are what must not be printed.
  expect(stdout).not.toMatch(/[\u0000-\u0008\u000b-\u001f\u0085\u2028\u202e]|^\s*::error::|##\[|##teamcity\[message/m);
  if (['html', 'markdown'].includes(format)) expect(stdout).not.toMatch(/<forged|<script>forged/);
  if (format === 'junit') expect(stdout.replace(/<!\[CDATA\[[^]*?\]\]>/g, '')).not.toMatch(/<forged|\]\]>/);
});

test('JSON keeps the exact names, and SARIF percent-encodes a file', async () => {
  const { codegen } = project({ [FILE]: ODD, 'my api/b#ü.json': ODD });
  const results = JSON.parse((await codegen('check', '-f', 'json', FILE)).stdout);
  expect(results.map(({ path }) => path[4])).toEqual(expect.arrayContaining(NAMES.map(name => `${name}aB`)));
  const [run] = JSON.parse((await codegen('check', '-f', 'sarif', 'my api/b#ü.json')).stdout).runs;
  expect(run.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('my%20api/b%23%C3%BC.json');
});

test('GitLab gets lines from 1, and a fingerprint for each finding at one place', async () => {
  const { codegen } = project({
    'a.yaml': "openapi: 3.1.0\npaths:\n  /a/{b}/{c}: {get: {}}\n  /d/{e}/{+f}: {}\nx-a: {$ref: '#/gone'}",
  });
  const report = async run => JSON.parse((await run('check', '-f', 'gitlab', 'a.yaml')).stdout);
  const lines = (await report(codegen)).map(({ check_name, location }) => [check_name, location.positions.begin]);
  expect(lines).toContainEqual(['codegen-path-template-rfc6570', { line: 4, column: 3 }]);
  const other = project({
    'a.yaml': schema('3.0', '{allOf: [{$ref: c.yaml}, {$ref: b.yaml}]}'),
    'b.yaml': 'properties: {aB: {}, cD: {}}',
    'c.yaml': 'properties: {a_b: {}, c_d: {}}',
  });
  const issues = await report(other.codegen);
  expect(issues.map(({ location }) => location.positions.begin)).toEqual([
    issues[0].location.positions.begin,
    issues[0].location.positions.begin,
  ]);
  expect(issues[0].fingerprint).not.toBe(issues[1].fingerprint);
  expect(await report(other.codegen)).toEqual(issues);
});

test('SARIF names the tool, describes every rule that it reports, and doubles braces', async () => {
  const { codegen } = project({ 'a.yaml': "openapi: 3.1.0\npaths: {'/{+a}': {}}\nx-a: {$ref: '#/gone'}" });
  const [{ tool, results }] = JSON.parse((await codegen('check', '-f', 'sarif', 'a.yaml')).stdout).runs;
  const text = { text: expect.stringMatching(/\w/) };
  expect([tool.driver.name, results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex])]).toMatchObject([
    'spectral-codegen',
    ['codegen-path-template-rfc6570', 'invalid-ref'].map(id => ({
      id,
      shortDescription: text,
      fullDescription: text,
      help: text,
    })),
  ]);
  expect(results[0].message.text).toMatch(/^"\{\{\+a\}\}" is RFC 6570 syntax/);
});

describe('input and output', () => {
  const TEXT = schema('3.1', '{items: {$ref: b.yaml}, nullable: true}');
  const folder = () => project({ 'a.yaml': TEXT, 'b.yaml': 'nullable: true' });
  const PROGRAM = '../node_modules/spectral-codegen-ruleset/dist/cli.cjs';
  const onPosix = process.platform === 'win32' ? test.skip : test;

  test.each(['-', '/dev/stdin'])('%s is standard input, whose references start in the current folder', async name => {
    const { stdout } = await execute(process.execPath, [PROGRAM, 'check', name], folder().root, TEXT);
    expect(stdout.match(/\S+:\d+:\d+/g).sort()).toEqual(['<stdin>:4:32', 'b.yaml:1:1']);
  });

  test('fix refuses standard input', async () => {
    expect(await execute(process.execPath, [PROGRAM, 'fix', '-'], folder().root, TEXT)).toMatchObject({
      status: 2,
      stderr: 'spectral-codegen: this needs a file, and not standard input\n',
    });
  });

  test('--output takes the report, but never the place of a description', async () => {
    const { codegen, read } = folder();
    expect(await codegen('check', '-f', 'json', '-o', 'out/a.json', 'a.yaml')).toMatchObject({ status: 1, stdout: '' });
    expect(JSON.parse(read('out/a.json'))).toHaveLength(2);
    expect((await codegen('check', '--output', 'b.yaml', 'a.yaml')).status).toBe(2);
    expect(read('b.yaml')).toBe('nullable: true');
  });

  onPosix.each([
    ['', true],
    ['1', false],
  ])('with NO_COLOR=%s, there are colours: %s', async (value, isColoured) => {
    const args = ['FORCE_COLOR=1', `NO_COLOR=${value}`, process.execPath, PROGRAM, 'check', '-f', 'stylish', 'a.yaml'];
    expect((await execute('env', args, folder().root)).stdout.includes('\x1b[')).toBe(isColoured);
  });

  (fs.existsSync('/dev/full') ? test : test.skip).each(['> /dev/full', '--output /dev/full'])(
    'a full disk, by %s, gets one line and 2',
    async target => {
      const line = `"${process.execPath}" ${PROGRAM} check a.yaml ${target}`;
      expect(await execute('sh', ['-c', line], folder().root)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^spectral-codegen: .* cannot be written \(ENOSPC\)\n$/),
      });
    },
  );
});
