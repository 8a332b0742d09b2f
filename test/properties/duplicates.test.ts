import fc from 'fast-check';
import { deduplicateSchemas, hashSchema } from '../../functions/lib';
import { acyclicSchemas, plain, rebuild, refTo, runs, validSchema } from './arbitraries';
import { validatorOf } from './validator';

const SCALARS = [null, 'a', 'b', 1, 1.5, [], {}];
const INSTANCES = [
  ...SCALARS,
  ...SCALARS.flatMap(value => [[value], { p: value }, { q: value, p: 'a' }, { r: value }]),
];

const isSchema = value => !Array.isArray(value) && !('p' in value || 'q' in value) && Object.keys(value).length > 0;

/** The same schema with its keys and lists in another order, and with other notes. */
function disguised(schema, random) {
  const shuffle = items =>
    items
      .map(item => [random(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return rebuild(schema, value => {
    if (Array.isArray(value)) return shuffle(value);
    const notes = isSchema(value) ? { description: `${random()}`, example: random(), 'x-owner': random() } : {};
    return Object.fromEntries(shuffle(Object.entries({ ...value, ...notes })));
  });
}

/** A schema and those that are written inside it. */
function subschemas(schema) {
  const { properties = {}, items, not, allOf = [], anyOf = [], oneOf = [] } = schema;
  const below = [...Object.values(properties), items, not, ...allOf, ...anyOf, ...oneOf].filter(Boolean);
  return [schema, ...below.flatMap(subschemas)];
}

const randomOf = generate => () => generate(fc.nat, 1000);

test('schemas that are called duplicates accept the same instances', () => {
  let pairs = 0;
  const small = validSchema('3.1', [], 0).map(schema => ({ properties: { p: schema } }));
  const parent = fc
    .constantFrom('A', 'B', 'C')
    .chain(name => fc.constantFrom({ items: refTo(name) }, { oneOf: [refTo(name), refTo('A')] }));
  fc.assert(
    fc.property(fc.record({ A: small, B: small, C: small, D: parent, E: parent, F: parent }), schemas => {
      for (const [alias, canonical] of Object.entries(deduplicateSchemas(plain(schemas)).aliases)) {
        const [a, b] = [alias, canonical].map(name => validatorOf(schemas, refTo(name)));
        expect(INSTANCES.map(value => a(value))).toEqual(INSTANCES.map(value => b(value)));
        pairs++;
      }
    }),
    runs(200),
  );
  expect(pairs).toBeGreaterThan(100);
});

test('shuffling keys and editing notes never changes the groups', () =>
  fc.assert(
    fc.property(acyclicSchemas('3.1', ['A', 'B']), fc.gen(), (pair, generate) => {
      const schemas = { ...pair, C: { items: pair.B }, D: { items: refTo('A') }, E: { items: plain(pair.B) } };
      const changed = Object.entries(schemas).map(([name, schema]) => [name, disguised(schema, randomOf(generate))]);
      const { aliases } = deduplicateSchemas(schemas);
      expect(aliases.E).toBe('C');
      expect(deduplicateSchemas(Object.fromEntries(changed.reverse())).aliases).toEqual(aliases);
      expect(hashSchema(disguised(pair.B, randomOf(generate)))).toBe(hashSchema(pair.B));
    }),
    runs(200),
  ));

test('changing one constraint always splits a group', () => {
  const constraint = fc.constantFrom(
    { minLength: 1 },
    { format: 'date' },
    { readOnly: true },
    { default: null },
    { enum: ['z'] },
    { required: ['z'] },
  );
  fc.assert(
    fc.property(validSchema('3.1'), fc.nat(), constraint, (items, index, change) => {
      const schemas = { A: { items }, B: { items: plain(items) } };
      expect(deduplicateSchemas(schemas).aliases).toEqual({ B: 'A' });
      const all = subschemas(schemas.B);
      Object.assign(all[index % all.length], change);
      expect(deduplicateSchemas(schemas).aliases).toEqual({});
      expect(hashSchema(schemas.A)).not.toBe(hashSchema(schemas.B));
    }),
    runs(300),
  );
});
