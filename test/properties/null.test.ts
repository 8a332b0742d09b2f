import fc from 'fast-check';
import { lint } from '../support/lint';
import { acyclicSchemas, documentOf, refTo, runs, validSchema } from './arbitraries';
import { validatorOf } from './validator';

async function reports(rule, version, schemas, pointer) {
  const findings = await lint({ 'a.json': documentOf(version, schemas) }, { rules: [rule] });
  return findings.some(({ at }) => at === `#/components/schemas/${pointer}`);
}

const named = acyclicSchemas('3.0', ['A', 'B']);

test('nullable-ref reports exactly when Ajv rejects null for the target', () =>
  fc.assert(
    fc.asyncProperty(named, async schemas => {
      const all = { ...schemas, X: { ...refTo('B'), nullable: true } };
      expect(await reports('codegen-nullable-ref', '3.0', all, 'X/nullable')).toBe(
        !validatorOf(schemas, refTo('B'))(null),
      );
    }),
    runs(150),
  ));

test('nullable-untyped reports exactly when Ajv rejects null', () =>
  fc.assert(
    fc.asyncProperty(named, fc.constantFrom('allOf', 'anyOf', 'oneOf'), async (schemas, keyword) => {
      const X = { nullable: true, [keyword]: [refTo('A'), refTo('B')] };
      expect(await reports('codegen-nullable-untyped', '3.0', { ...schemas, X }, 'X/nullable')).toBe(
        !validatorOf(schemas, X)(null),
      );
    }),
    runs(150),
  ));

test.each(['3.0', '3.1'])('nullable-enum reports in %s exactly when Ajv says that type and enum disagree', version =>
  fc.assert(
    fc.asyncProperty(validSchema(version, [], 0), fc.boolean(), async ({ type, nullable }, listed) => {
      fc.pre(type !== undefined);
      const values = { enum: listed ? ['a', null] : ['a'] };
      const disagree = validatorOf({}, { type, nullable })(null) !== validatorOf({}, values)(null);
      expect(await reports('codegen-nullable-enum', version, { X: { type, nullable, ...values } }, 'X/enum')).toBe(
        disagree,
      );
    }),
    runs(60),
  ),
);

test.each(['3.0', '3.1'])('nullable-optional reports in %s only what Ajv lets be null', version =>
  fc.assert(
    fc.asyncProperty(acyclicSchemas(version, ['A', 'B']), async schemas => {
      const all = { ...schemas, X: { properties: { p: refTo('B') } } };
      const reported = await reports('codegen-nullable-optional', version, all, 'X/properties/p');
      expect(reported && !validatorOf(schemas, refTo('B'))(null)).toBe(false);
    }),
    runs(100),
  ),
);
