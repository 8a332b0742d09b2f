import { Yaml } from '@stoplight/spectral-parsers';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { findProblems } from '../../functions/cli/lint';
import { isList, isObject, keysOf } from '../../functions/document/json';
import { rangeOf } from '../../functions/document/spot';
import { TextFile } from '../../functions/files/text-file';
import { Workspace } from '../../functions/files/workspace';
import { faultyDocument, runs } from '../properties/arbitraries';
import { schemas } from '../support/documents';
import { configOf } from '../support/fix';
import { folderWith } from '../support/folder';
import { lint } from '../support/lint';

const ordered = value =>
  isObject(value)
    ? { entries: keysOf(value).map(key => [key, ordered(value[key])]) }
    : isList(value)
      ? value.map(ordered)
      : value;
const read = (text, name = 'a.yaml') => new TextFile(name, name, text);

test.each([
  'a: [1, -2.5e3, 0x1F, 0o17, 010, .inf, -.INF, .nan, 1_000, 1.2.3, ~, Null, TRUE, yes, 2020-01-01, "1"]',
  'default: a\n404: b\n200: c\n0x10: d\nnull: e',
  '{"b": 1, "10": {"z": [{"2": 0, "1": 0}], "0": 1}, "9": "a\\\\", "q\\"": "}"}',
  'a: |\n  x\n\nb: >-\n  y\n  z\nc:\nd:\n-\n- e: {f: , g}\n',
  'a: &a {x: 1, y: 2}\nb: &b {y: 3, z: 4}\nc: {w: 0, <<: *a, y: 5}\nd: {<<: [*a, *b]}\ne: [*a]',
  'a: {\n  b: 1\n}\nc: "x\ny"',
  '%YAML 1.2\n---\n? a\n: b\n...\n',
])('%j reads as it does in Spectral, in the same order', text => {
  expect(ordered(read(text).data)).toEqual(ordered(Yaml.parse(text).data));
});

test("a map's own key outweighs a merge key, and !!str makes text, as in YAML but not in Spectral", () => {
  expect(read('a: &a {x: 1, y: 2}\nb: {x: 0, <<: *a}\nc: !!str 1').data).toMatchObject({ b: { x: 0, y: 2 }, c: '1' });
});

test('__proto__ and hasOwnProperty are keys like any other', () => {
  expect(keysOf(read('__proto__: {a: 1}\nhasOwnProperty: 1').data as object)).toEqual(['__proto__', 'hasOwnProperty']);
});

const laughs = form =>
  ['a0: &a0 {x: 1}', ...Array.from({ length: 40 }, (_unused, n) => `a${n + 1}: &a${n + 1} ${form(`*a${n}`)}`)].join(
    '\n',
  );

test.each([
  [
    'aliases',
    laughs(alias => `[${alias}, ${alias}]`),
    'its aliases expand to more than the limit of 2,000,000 values (line',
  ],
  ['merge keys', laughs(alias => `{p: {<<: ${alias}}, q: {<<: ${alias}}}`), 'its aliases expand'],
  ['aliases in lenient YAML', `z: {\n  b: 1\n}\n${laughs(alias => `[${alias}, ${alias}]`)}`, 'its aliases expand'],
  ['deep JSON', `${'['.repeat(9000)}${']'.repeat(9000)}`, 'nests deeper than the limit'],
  ['deep YAML', `a: ${'['.repeat(9000)}${']'.repeat(9000)}`, 'nests deeper than the limit'],
  ['an unknown alias', 'a: 1\nb: *c', 'unidentified alias "c" (line 2)'],
  ['two documents', 'a: 1\n---\nb: 1', 'a.yaml: cannot be parsed'],
])('%s are refused with the cause', (_name, text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

async function expectSameFindings(name, text) {
  const file = folderWith({ [name]: text }).path(name);
  const own = findProblems(new Workspace([file]), configOf()).map(({ rule, path, finding, file: { tree }, spot }) => {
    const at = `#${path.map(key => `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')}`;
    return { rule, at, message: finding.message, range: rangeOf(tree!, spot!) };
  });
  const sorted = findings => findings.map(each => JSON.stringify(each)).sort();
  expect(sorted(own)).toEqual(sorted(await lint({ [name]: text })));
  return own;
}

test('the commands give the findings, pointers and ranges of Spectral, in JSON and YAML with anchors, a BOM and CRLF', () =>
  fc.assert(
    fc.asyncProperty(
      faultyDocument,
      fc.constantFrom('json', 'any', 'flow'),
      fc.boolean(),
      fc.boolean(),
      async (document, style, bom, crlf) => {
        // One object in two places is written with an anchor.
        const { schemas: named } = document.components;
        named.E = { items: named.A, allOf: [named.B] };
        const text =
          style === 'json' ? JSON.stringify(document, null, 2) : stringify(document, { collectionStyle: style });
        await expectSameFindings(
          style === 'json' ? 'a.json' : 'a.yaml',
          (bom ? '\ufeff' : '') + (crlf ? text.replaceAll('\n', '\r\n') : text),
        );
      },
    ),
    runs(60),
  ));

test('they agree on merge keys, numeric keys and empty values too', async () => {
  const text = schemas(
    '3.1',
    `A: &a {nullable: true}\nB: {<<: *a, type: string}\nC:\n  type:\n  properties: {_1: {}, 1: {}}`,
  );
  expect(await expectSameFindings('a.yaml', text)).toHaveLength(3);
});
