// Documents that stress one dimension each. At scale 1 they have the size in their name.
const times = (count, make) => Array.from({ length: count }, (_unused, index) => make(index));
const ref = name => ({ $ref: `#/components/schemas/${name}` });
const documentOf = (entries, paths = {}) => ({
  openapi: '3.0.3',
  info: {},
  paths,
  components: { schemas: Object.fromEntries(entries) },
});

const LAST = {
  type: 'object',
  properties: { user_id: {}, userId: {} },
  oneOf: [{ required: ['a'] }, { required: ['b'] }],
};

/** Schemas S0, S1, ... of which each is made from a reference to the next. */
const chain = (length, link) =>
  documentOf([
    ['Head', { ...ref('S0'), nullable: true }],
    ...times(length, index => [`S${index}`, link(ref(`S${index + 1}`), index)]),
    [`S${length}`, LAST],
  ]);

export const SHAPES = {
  '2,000 schemas, a quarter twins': scale =>
    documentOf(
      times(2000 * scale, index => [
        `S${index}`,
        { type: 'object', properties: { [index % 4 === 0 ? 'twin' : `p${index}`]: { type: 'string' }, id: {} } },
      ]),
    ),
  '$ref chain of 1,000': scale => chain(1000 * scale, next => next),
  'property chain of 1,000': scale => chain(1000 * scale, next => ({ properties: { next } })),
  'allOf chain of 1,000': scale =>
    chain(1000 * scale, (next, index) => ({
      allOf: [next],
      properties: { [`p${index}`]: { type: 'string', nullable: true } },
    })),
  '100 diamonds of allOf': scale =>
    chain(100 * scale, next => ({ allOf: [{ allOf: [next] }, { allOf: [next], minProperties: 1 }] })),
  'enum of 5,000 values': scale =>
    documentOf([['E', { enum: times(5000 * scale, index => (index % 10 === 0 ? `V${index + 1}` : `v${index}`)) }]]),
  'path key of 10 kB': scale => documentOf([], { ['/{+a}/:b/{'.repeat(1000 * scale)]: { get: {} } }),
};
