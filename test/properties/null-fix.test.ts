import fc from 'fast-check';
import { fix } from '../support/fix';
import { lint } from '../support/lint';
import { documentOf, plain, refTo, runs } from './arbitraries';
import { validatorOf } from './validator';

const some = (...values) => fc.constantFrom(...values);
const NAMED = { Object: { type: 'object' }, Level: { type: 'string', enum: ['low'] } };
const part = some(refTo('Object'), refTo('Level'), { type: 'object' }, { type: 'string', enum: ['a'] });
const composition = some('allOf', 'anyOf', 'oneOf');
const mark = some({ nullable: true }, { 'x-nullable': true });
const values = some({}, { enum: ['a'] }, { const: 'a' }, { description: 'd' }, { not: { type: 'integer' } });

/** Schemas that ask for null, in the spelling of any version. */
const asking = fc
  .oneof(
    fc.tuple(mark, some({ type: 'string' }, {}, refTo('Object'), refTo('Level')), values),
    fc
      .tuple(mark, composition, fc.array(part, { minLength: 1, maxLength: 2 }), some({}, { type: 'object' }))
      .map(([flag, keyword, parts, own]) => [flag, own, { [keyword]: parts }]),
    fc
      .tuple(
        composition,
        fc.array(part, { minLength: 1, maxLength: 2 }),
        mark,
        some({}, { title: 'T' }, { required: ['a'] }),
      )
      .map(([keyword, parts, flag, more]) => [{ [keyword]: [...parts, { ...flag, ...more }] }]),
    fc.tuple(
      some({ type: ['string', 'null'] }, { type: ['string', null] }, { type: ['string', 'integer', 'null'] }),
      values,
    ),
    fc.tuple(some('anyOf', 'oneOf'), part).map(([keyword, first]) => [{ [keyword]: [first, { type: 'null' }] }]),
  )
  .map(parts => plain(Object.assign({}, ...parts)));

const marksIn = schema => JSON.stringify(schema).match(/"(?:x-)?nullable"|"?null"?/g);

const REPORTING = ['keyword', 'ref', 'untyped', 'enum'].map(name => `codegen-nullable-${name}`);

const isReported = async document =>
  (await lint({ 'a.json': document }, { rules: [...REPORTING, 'codegen-type-array-version'] })).length > 0;

test.each(['3.0', '3.1'])(
  'after a safe fix in %s, Ajv accepts null wherever it was asked for, or its mark and its finding stay',
  version =>
    fc.assert(
      fc.asyncProperty(asking, async X => {
        const before = documentOf(version, { ...NAMED, X });
        const { text } = await fix({ 'a.json': before });
        const { schemas } = JSON.parse(text).components;
        if (validatorOf(schemas, refTo('X'), version)(null)) return;
        // What is not fixed keeps its mark, and is still reported.
        expect(marksIn(schemas.X)).toEqual(marksIn(X));
        expect(await isReported(text)).toBe(await isReported(before));
      }),
      runs(200),
    ),
);
