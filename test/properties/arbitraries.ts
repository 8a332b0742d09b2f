import fc from 'fast-check';

/** Seeded, so that a failure repeats. SEED and RUNS try others. */
export const runs = (numRuns: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

/** fast-check makes some objects without a prototype. */
export const plain = value => JSON.parse(JSON.stringify(value));

export const refTo = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const documentOf = (version: string, schemas, paths = {}) => ({
  openapi: `${version}.0`,
  paths,
  components: { schemas },
});

const some = (...values) => fc.constantFrom(...values);
const rarely = arbitrary => fc.oneof({ arbitrary, weight: 1 }, { arbitrary: fc.constant(undefined), weight: 3 });
const TYPES = ['string', 'integer', 'object', 'array'];

/** Valid schemas of a version, over few enough values that coincidences are common. */
export function validSchema(version: string, names: string[] = [], depth = 2) {
  const below = depth === 0 ? fc.constant({}) : validSchema(version, names, depth - 1);
  const list = rarely(fc.array(below, { minLength: 1, maxLength: 2 }));
  const type =
    version === '3.0'
      ? some(...TYPES)
      : fc.oneof(
          some(...TYPES, 'null'),
          some(...TYPES).map(name => [name, 'null']),
        );
  const own = fc.record({
    type: fc.option(type, { nil: undefined }),
    enum: rarely(fc.shuffledSubarray(['a', 1, null], { minLength: 1 })),
    ...(version === '3.0'
      ? { nullable: fc.option(fc.boolean(), { nil: undefined }) }
      : { const: rarely(some('a', null)) }),
    ...(depth > 0 && {
      required: rarely(fc.shuffledSubarray(['p', 'q'])),
      properties: rarely(fc.dictionary(some('p', 'q'), below)),
      additionalProperties: rarely(fc.boolean()),
      items: rarely(below),
      allOf: list,
      anyOf: list,
      oneOf: list,
      not: rarely(rarely(below)),
    }),
  });
  return (names.length === 0 ? own : fc.oneof(own, own, some(...names).map(refTo))).map(plain);
}

/** Named schemas in which each refers only to those before it, so that a validator ends. */
export function acyclicSchemas(version: string, names: string[], depth = 2) {
  const entries = names.map((name, index) => [name, validSchema(version, names.slice(0, index), depth)]);
  return fc.record(Object.fromEntries(entries)).map(plain);
}

const NAMES = ['A', 'B', 'C', 'D'];

function faultySchema(depth: number) {
  const below = depth === 0 ? some(...NAMES).map(refTo) : fc.oneof(faultySchema(depth - 1), some(...NAMES).map(refTo));
  return fc.record({
    type: rarely(some('string', 'object', 'null', ['string', 'null'], ['string', null], ['integer', 'string'])),
    nullable: rarely(fc.constant(true)),
    'x-nullable': rarely(rarely(fc.constant(true))),
    description: rarely(some('a: b', 'two\nlines\n', '# 😀')),
    enum: rarely(some(['a', 'A'], ['*', null])),
    const: rarely(rarely(some('a, b', 1, { k: [1] }, ['x'], 'two\nlines', ''))),
    minimum: rarely(rarely(some(1, 2))),
    exclusiveMinimum: rarely(rarely(some(true, 1))),
    properties: rarely(fc.dictionary(some('a_b', 'aB', 'c/d'), below)),
    items: rarely(below),
    allOf: rarely(rarely(fc.array(below, { minLength: 1, maxLength: 2 }))),
    oneOf: rarely(rarely(fc.array(below, { minLength: 1, maxLength: 2 }))),
  });
}

/** Documents full of the faults that the rules find, with twins, inline copies and cycles. */
export const faultyDocument = fc
  .tuple(
    some('3.0', '3.1'),
    fc.array(faultySchema(1), { minLength: 3, maxLength: 3 }),
    fc.array(fc.nat(2), { minLength: 5, maxLength: 5 }),
    some('/a/{+p}', '/a/:p', '/a'),
  )
  .map(([version, pool, picks, path]) => {
    const schemas = Object.fromEntries(NAMES.map((name, index) => [name, pool[picks[index]]]));
    const parameters = [
      { name: 'p', in: 'path', schema: pool[picks[4]] },
      { name: 'P', in: 'query', schema: refTo('D') },
    ];
    return plain(documentOf(version, schemas, { [path]: { get: { operationId: 'a', parameters } } }));
  });

/** Rebuilds a value from the leaves up. */
export function rebuild(value, change) {
  if (value === null || typeof value !== 'object') return value;
  const entries = Object.entries(value).map(([key, item]) => [key, rebuild(item, change)]);
  return change(Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries));
}

/** Every object or list in a value, with each of its keys. */
export function slotsOf(value) {
  if (value === null || typeof value !== 'object') return [];
  return Object.keys(value).flatMap(key => [[value, key], ...slotsOf(value[key])]);
}
