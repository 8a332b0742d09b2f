// What the code and the docs assume of Spectral. A failure here means that Spectral has changed.
import { oas3, oas3_0, oas3_1 } from '@stoplight/spectral-formats';
import { Yaml } from '@stoplight/spectral-parsers';
import { isFromParser, keysOf } from '../../functions/document/json';
import { run } from '../support/lint';

const reporting = (results, resolved = false) => ({
  rules: { probe: { given: '$', resolved, message: '{{error}}', then: { function: () => results } } },
});

test('only oas3 matches an unquoted or pre-release version', () => {
  for (const openapi of [3, '3.1.0-rc1']) {
    expect([oas3, oas3_0, oas3_1].map(format => format({ openapi }, null))).toEqual([true, false, false]);
  }
});

test('a message is a template', async () => {
  expect(await run('a: 1', reporting([{ message: '/a/{{id}}' }]))).toMatchObject([{ message: '/a/' }]);
});

test('path segments are pointer-decoded', async () => {
  expect(await run('a/b: 1', reporting([{ message: 'm', path: ['a~1b'] }]))).toMatchObject([{ path: ['a/b'] }]);
});

test('a path that does not exist moves to its ancestor', async () => {
  expect(await run('a: {b: 1}', reporting([{ message: 'm', path: ['a', 'c'] }]))).toMatchObject([{ path: ['a'] }]);
});

test('an unresolved rule can only report in the root file, and a resolved one not on a $ref', async () => {
  const files = { 'a.yaml': 'a: {$ref: b.yaml}', 'b.yaml': 'b: 1' };
  expect(await run(files, reporting([{ message: 'm', path: ['a', 'b'] }]))).toMatchObject([{ source: '/api/a.yaml' }]);
  expect(await run(files, reporting([{ message: 'm', path: ['a'] }], true))).toMatchObject([{ source: '/api/b.yaml' }]);
});

test('equal results are merged', async () => {
  expect(await run('a: 1', reporting([{ message: 'm' }, { message: 'm' }]))).toHaveLength(1);
});

test('the parser keeps the order of numeric keys, and copies an anchored node for each alias', () => {
  const data = Yaml.parse('2: &x {b: 1}\n1: *x').data as object;
  expect(isFromParser(data)).toBe(true);
  expect(keysOf(data)).toEqual(['2', '1']);
  expect(data[1]).toEqual(data[2]);
  expect(data[1]).not.toBe(data[2]);
});

test('a key named hasOwnProperty stops Spectral before any rule runs', async () => {
  await expect(async () => run('a: {hasOwnProperty: {}, b: {}}', reporting([]))).rejects.toThrow('hasOwnProperty');
});
