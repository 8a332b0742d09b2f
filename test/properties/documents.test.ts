import fc from 'fast-check';
import { Json } from '@stoplight/spectral-parsers';
import { parse, stringify } from 'yaml';
import { lint } from '../support/lint';
import { ALL_IDS, GENERATOR_RULES, read } from '../support/ruleset';
import { faultyDocument, plain, rebuild, runs, slotsOf } from './arbitraries';

const WITH_GENERATORS = { rules: [...ALL_IDS, ...Object.keys(GENERATOR_RULES)] };
const findings = (input, host = {}) => lint(input, { rules: ALL_IDS, dereference: false, ...host });
const summary = all => all.map(({ rule, at, message }) => `${rule} ${at} ${message}`).sort();

test('JSON, YAML, a BOM and CRLF give the same findings', () =>
  fc.assert(
    fc.asyncProperty(faultyDocument, async document => {
      const [json, yaml] = [JSON.stringify(document, null, 2), stringify(document)];
      expect(summary(await findings(json, { parser: Json }))).toEqual(summary(await findings(yaml)));
      for (const text of [json, yaml]) {
        const clean = await findings(text);
        expect(summary(clean)).toEqual(summary(await findings(yaml)));
        expect(await findings(`\ufeff${text.replaceAll('\n', '\r\n')}`)).toEqual(clean);
      }
    }),
    runs(30),
  ));

/** JSON Schema gives no meaning to a schema that is made of itself. */
function isFinitelyComposed(schemas, schema, above = []) {
  const { $ref, allOf = [], oneOf = [] } = schema;
  const parts = $ref === undefined ? [...allOf, ...oneOf] : [schemas[$ref.split('/').at(-1)]];
  return !above.includes(schema) && parts.every(part => isFinitelyComposed(schemas, part, [...above, schema]));
}

test('a document that is split over files gives the same findings as the whole', () =>
  fc.assert(
    fc.asyncProperty(faultyDocument, fc.subarray(['A', 'B', 'C', 'D']), async (document, moved) => {
      const { schemas } = document.components;
      fc.pre(Object.values(schemas).every(schema => isFinitelyComposed(schemas, schema)));
      const root = plain(document);
      const files = { 'a.json': root };
      for (const name of moved) {
        const retarget = value => (value.$ref ? { $ref: `../a.json${value.$ref}` } : value);
        files[`parts/${name}.json`] = rebuild(root.components.schemas[name], retarget);
        root.components.schemas[name] = { $ref: `parts/${name}.json` };
      }
      const places = all =>
        all.map(({ rule, at }) => `${rule} ${at.replace(/^parts\/(\w)\.json#/, '#/components/schemas/$1')}`).sort();
      expect(places(await findings(files))).toEqual(places(await findings({ 'a.json': document })));
    }),
    runs(100),
  ));

test('no rule throws when a node is replaced by a value of another type', () => {
  const example = fc.constant(parse(read('test/properties/every-kind.yaml')));
  const junk = fc.constantFrom(
    null,
    true,
    0,
    '',
    'text',
    [],
    [null],
    [[]],
    {},
    { $ref: '#' },
    { $ref: '#/paths' },
    { toString: 1 },
  );
  const version = fc.constantFrom(
    { swagger: '2.0', openapi: undefined },
    ...['3.0.3', '3.1.0', '3.2.0'].map(openapi => ({ openapi })),
  );
  const changes = fc.array(fc.tuple(fc.noBias(fc.nat()), junk), { minLength: 1, maxLength: 6 });
  return fc.assert(
    fc.asyncProperty(fc.oneof(example, faultyDocument), version, changes, async (original, head, replacements) => {
      const document = plain({ ...original, ...head });
      const slots = slotsOf(document).filter(([, key]) => key !== 'openapi' && key !== 'swagger');
      for (const [index, value] of replacements) {
        const [holder, key] = slots[index % slots.length];
        holder[key] = value;
      }
      for (const { at, message } of await findings({ 'a.json': document }, WITH_GENERATORS)) {
        const keys = at
          .split('/')
          .slice(1)
          .map(key => key.replaceAll('~1', '/').replaceAll('~0', '~'));
        expect(keys.reduce((value, key) => value[key], document)).not.toBeUndefined();
        expect(message).not.toMatch(/undefined|\[object Object/);
      }
    }),
    runs(300),
  );
});
