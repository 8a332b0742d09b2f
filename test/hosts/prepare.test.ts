import { parse } from 'yaml';
import { schemas } from '../support/documents';
import { execute, project } from './project';

const described = lamp => schemas('3.1', `\n  Lamp: ${lamp}`, "\n  info: {title: Lamps, version: '1'}\n  paths: {}");

const CURABLE = described('{type: object, properties: {lit: {type: boolean, const: true}}}');
const INCURABLE = described('{type: object, properties: {bulb_size: {type: string}, bulbSize: {type: string}}}');

const JAVA = ['--generator', 'openapi-generator-java'];

test('prints a copy that check accepts, lists the changes, and leaves the original', async () => {
  const folder = project({ 'a.yaml': CURABLE });
  const { status, stdout, stderr } = await folder.codegen('prepare', ...JAVA, 'a.yaml');
  expect([status, stderr]).toEqual([
    0,
    'loosened  removed the list of values from schemas.Lamp (properties.lit) [boolean-enum]\n' +
      '1 change, of which 1 loosens a type.\n' +
      'openapi-generator-java 7.27.0: expected to compile\n',
  ]);
  expect(parse(stdout).components.schemas.Lamp.properties).toEqual({ lit: { type: 'boolean' } });
  expect(folder.read('a.yaml')).toBe(CURABLE);
  expect((await project({ 'b.yaml': stdout }).codegen('check', ...JAVA, 'b.yaml')).status).toBe(0);
});

test('reads standard input, takes its generators from the ruleset, and writes JSON by the name of the output', async () => {
  const folder = project({ '.spectral.yaml': 'extends: [spectral-codegen-ruleset/openapi-generator-java]' });
  const command = folder.path('../node_modules/.bin/spectral-codegen');
  const { status, stdout } = await execute(command, ['prepare', '--output', 'build/a.json', '-'], folder.root, CURABLE);
  expect([status, stdout]).toEqual([0, '']);
  expect(JSON.parse(folder.read('build/a.json')).components.schemas.Lamp.properties).toEqual({
    lit: { type: 'boolean' },
  });
});

test('still writes the copy where an error is left, and exits with 1 unless an option cures it', async () => {
  const folder = project({ 'a.yaml': INCURABLE });
  const { status, stdout, stderr } = await folder.codegen('prepare', ...JAVA, 'a.yaml');
  expect([status, stdout]).toEqual([1, INCURABLE]);
  expect(stderr).toMatch(
    /^Nothing was changed\.\nerror +#\/components\/schemas\/Lamp\/properties\/bulbSize .*\[property-collision\]\n.*not expected to compile \(1 error\)\n$/,
  );
  expect((await folder.codegen('prepare', ...JAVA, '--option', 'name-mappings=bulbSize=other', 'a.yaml')).status).toBe(
    0,
  );
});

test('keeps a name from the document as text', async () => {
  const odd = described('{type: object, properties: {"a\\n::error::\\e[31m": {type: boolean, const: true}}}');
  const { stderr } = await project({ 'a.yaml': odd }).codegen('prepare', ...JAVA, 'a.yaml');
  expect(stderr).toContain('a\\n::error::\\u001b[31m');
  expect(stderr).not.toMatch(/^::/m);
});

test.each([
  [['a.yaml'], 'prepare needs a generator'],
  [[...JAVA, 'a.yaml', 'b.yaml'], 'prepare takes one description'],
  [[...JAVA, '--output', 'a.yaml', 'a.yaml'], 'which prepare never writes'],
  [[...JAVA, '--unsafe', 'a.yaml'], '--unsafe is an option of fix only'],
])('refuses %j', async (args, cause) => {
  const folder = project({ 'a.yaml': CURABLE, 'b.yaml': CURABLE });
  expect(await folder.codegen('prepare', ...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
  expect(folder.read('a.yaml')).toBe(CURABLE);
});
