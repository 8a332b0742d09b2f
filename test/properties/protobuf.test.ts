import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { toProtoEnumValueName, toProtoFieldName } from '../../functions/lib';
import { folderWith } from '../support/folder';
import { lint } from '../support/lint';
import { documentOf, runs } from './arbitraries';

const name = fc.string({ unit: fc.constantFrom(...'aaAAbB11__-.é'), minLength: 1, maxLength: 4 });
const enumName = fc.constantFrom('A', 'Ab', 'A1', 'SortBy');
const names = fc.uniqueArray(name, { minLength: 2, maxLength: 5 });

/** The numbers of the files that the compiler refuses. */
function refused(declarations: string[]) {
  const files = declarations.map((text, index) => [
    `f${index}.proto`,
    `syntax = "proto3";\npackage p${index};\n${text}\n`,
  ]);
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [require.resolve('@bufbuild/buf/bin/buf'), 'build', '--error-format=json'],
    { cwd: folderWith(Object.fromEntries(files)).root, encoding: 'utf8', maxBuffer: 1e8 },
  );
  expect(status).toBe(100);
  return new Set([...(stdout + stderr).matchAll(/"path":"f(\d+)\.proto"/g)].map(match => Number(match[1])));
}

/** Checks that the rule reports on the schemas whose declarations the compiler refuses, and on no others. */
async function compare(cases: { schema: object; declaration: string }[]) {
  const schemas = Object.fromEntries(cases.map(({ schema }, index) => [`S${index}`, schema]));
  const findings = await lint({ 'a.json': documentOf('3.1', schemas) }, { rules: ['codegen-protobuf-name'] });
  const reported = new Set(findings.map(({ at }) => Number(/S(\d+)/.exec(at)![1])));
  const errors = refused(cases.map(({ declaration }) => declaration));
  expect(cases.filter((_case, index) => reported.has(index) !== errors.has(index))).toEqual([]);
  expect(errors.size).toBeGreaterThan(cases.length / 20);
  expect(errors.size).toBeLessThan(cases.length / 1.5);
}

test('fields clash exactly when buf refuses the message', () =>
  compare(
    fc.sample(names, runs(600)).map(drawn => {
      const properties = [...new Set(drawn.map(text => (toProtoFieldName(text) ? text : `a${text}`)))];
      const fields = properties.map((property, index) => `string ${toProtoFieldName(property)} = ${index + 1};`);
      const schema = { properties: Object.fromEntries(properties.map(property => [property, {}])) };
      return { schema, declaration: `message M { ${fields.join(' ')} }` };
    }),
  ));

test('enum values clash exactly when buf refuses the enum', () =>
  compare(
    fc.sample(fc.tuple(enumName, names), runs(600)).map(([type, values]) => {
      const members = values.map((value, index) => `${toProtoEnumValueName(type, value)} = ${index};`);
      return {
        schema: { properties: { [type]: { enum: values } } },
        declaration: `enum ${type} { ${members.join(' ')} }`,
      };
    }),
  ));
