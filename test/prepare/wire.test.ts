// Whatever a schema is and wherever it stands in JSON, the copy accepts each value that the original does.
import fc from 'fast-check';
import { TARGETS } from '../../functions/generators/targets';
import { prepared } from './run';
import { validatorIn } from './wire.js';

const NAMES = ['Lamp', 'Bulb', 'Shade'];
const KEYS = ['kind', 'size', 'top'];
const SCALARS = ['gas', 'oil', '2024-05-06', '', 0, 1, 1.5, 2 ** 40, true, false, null];

const ref = name => ({ $ref: `#/components/schemas/${name}` });
const some = (items, minLength = 1) => fc.uniqueArray(fc.constantFrom(...items), { minLength, maxLength: 3 });

/** Schemas of 3.1 with the traits that are cured by loosening. One refers only to those before it, so none is endless. */
function schemas(known: string[]) {
  const leaf = fc.oneof(
    fc.constantFrom<object>(
      {},
      { type: 'null' },
      { type: 'object' },
      { type: 'array' },
      { type: 'string' },
      { type: 'string', format: 'date' },
      { type: 'string', format: 'date', enum: ['2024-05-06'] },
      { type: 'integer', maximum: 2 ** 41 },
      { type: 'boolean', const: true },
      { type: 'boolean', enum: [false] },
      { type: ['string', 'integer', 'array'] },
      { type: 'number', default: 'gas' },
      ...known.map(ref),
    ),
    some(SCALARS).map(values => ({ enum: values })),
    fc.constantFrom(...SCALARS).map(value => ({ const: value })),
  );
  return fc.letrec(tie => {
    const inner = tie('schema');
    const members = fc.array(inner, { minLength: 1, maxLength: 3 });
    const properties = fc.dictionary(fc.constantFrom(...KEYS), inner, {
      minKeys: 1,
      maxKeys: 2,
      noNullPrototype: true,
    });
    const type = name => fc.constant(name);
    const object = {
      type: type('object'),
      properties,
      required: some(KEYS),
      additionalProperties: fc.oneof(fc.boolean(), inner),
    };
    const record = (fields, requiredKeys?) =>
      fc.record(fields, { noNullPrototype: true, ...(requiredKeys && { requiredKeys }) });
    return {
      schema: fc.oneof(
        { maxDepth: 3, depthSize: 'large' },
        leaf,
        record({ oneOf: members }),
        record({ anyOf: members }),
        record({ allOf: members, unevaluatedProperties: fc.constant(false) }, ['allOf']),
        record(object, ['type', 'properties']),
        record({ ...object, oneOf: members }, ['type', 'properties', 'oneOf']),
        record({ type: type('object'), additionalProperties: inner }),
        record({ type: type('array'), items: inner, prefixItems: members }, ['type', 'items']),
        record({ not: inner }),
      ),
    };
  }).schema;
}

const VALUES = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap(value => [[value], [[value]], ['gas', value], [{ kind: value }]]),
  ...KEYS.flatMap(key => [...SCALARS, [], {}, ['gas'], { kind: 'gas' }].map(value => ({ [key]: value }))),
  ...SCALARS.flatMap(value => [
    { kind: 'gas', size: value },
    { kind: value, size: 1, top: true },
  ]),
];

function describing(named) {
  const content = name => ({ content: { 'application/json': { schema: ref(name) } } });
  const post = name => ({
    operationId: `save${name}`,
    requestBody: { required: true, ...content(name) },
    responses: { 200: { description: 'Done', ...content(name) } },
  });
  return {
    openapi: '3.1.0',
    info: { title: 'Lamps', version: '1' },
    paths: Object.fromEntries(NAMES.map(name => [`/${name}`, { post: post(name) }])),
    components: { schemas: Object.fromEntries(NAMES.map((name, index) => [name, named[index]])) },
  };
}

const bodyOf = (document, name) => document.paths[`/${name}`].post.requestBody.content['application/json'].schema;

test('a value that the original accepts is accepted by the copy', () => {
  const seen = { loosened: 0, widened: 0, accepted: 0 };
  const targets = fc.uniqueArray(fc.constantFrom(...TARGETS.map(({ id }) => id)), { minLength: 2, maxLength: 5 });
  const named = fc.tuple(...NAMES.map((_name, index) => schemas(NAMES.slice(0, index))));
  fc.assert(
    fc.property(named, targets, (all, ids) => {
      const original = describing(all);
      const { data: copy, changes } = prepared({ 'openapi.json': JSON.stringify(original) }, ids);
      if (changes.length === 0) return;
      const [before, after] = [validatorIn(original), validatorIn(copy)];
      for (const name of NAMES) {
        const accepted = VALUES.filter(value => before(bodyOf(original, name), value));
        expect([name, accepted.filter(value => !after(bodyOf(copy, name), value))]).toEqual([name, []]);
        seen.accepted += accepted.length;
      }
      seen.loosened += Number(changes.some(({ loosens }) => loosens));
      seen.widened += Number(changes.some(({ trait }) => trait === undefined));
    }),
    { seed: Number(process.env.SEED ?? 18), numRuns: Number(process.env.RUNS ?? 200) },
  );
  // The samples must reach the cures that could break this.
  expect(Math.min(seen.loosened / 80, seen.widened / 15, seen.accepted / 3000)).toBeGreaterThan(1);
}, 600_000);
