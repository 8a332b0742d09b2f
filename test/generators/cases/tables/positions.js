// Puts a schema in each position of the table of shapes.
import { content, FORM, gives, list, MULTIPART, object, parameter, ref, response, takes } from '../parts.js';

/** Each cell has a tag of its own, so that another's imports cannot hide what its file lacks. */
export const operation = (fields, path = '/lamps§') => ({
  paths: {
    [path]: {
      post: { operationId: 'save§', tags: ['lamps§'], responses: { 204: { description: 'Done' } }, ...fields },
    },
  },
});

/** Some generators leave out what nothing uses, so one operation returns a room that holds the models of all cells. */
export const inRoom = lamp => ({
  paths: { '/room': { get: { operationId: 'getRoom', ...gives(ref('Room')) } } },
  components: { schemas: { Room: object({ 'lamp§': ref('Lamp§') }), 'Lamp§': lamp } },
});

const asProperty = schema => inRoom(object({ 'glow§': schema }));

const asParameter = location => schema =>
  operation({ parameters: [parameter(location, 'glow', schema)] }, location === 'path' ? '/lamps§/{glow}' : undefined);

const asField = type => schema => operation(takes(object({ glow: schema }), type));

const DEEP = { style: 'deepObject', explode: true };

const NEIGHBOUR = ref('Gas');

export const POSITIONS = {
  named: schema => ({
    paths: { '/room': { get: { operationId: 'getRoom', ...gives(ref('Room')) } } },
    components: { schemas: { Room: object({ bulb: ref('Bulb') }), 'Glow§': schema } },
  }),
  property: asProperty,
  'required property': schema => inRoom(object({ 'glow§': schema }, { required: ['glow§'] })),
  item: schema => asProperty(list(schema)),
  'map value': schema => asProperty({ type: 'object', additionalProperties: schema }),
  'oneOf member': schema => asProperty({ oneOf: [schema, NEIGHBOUR] }),
  'anyOf member': schema => asProperty({ anyOf: [schema, NEIGHBOUR] }),
  'anyOf member beside null': schema => asProperty({ anyOf: [schema, NEIGHBOUR, { type: 'null' }] }),
  'allOf member': schema => asProperty({ allOf: [schema, { description: 'Lit' }] }),
  query: asParameter('query'),
  'joined query': schema => operation({ parameters: [parameter('query', 'glow', schema, { explode: false })] }),
  'deep query': schema => operation({ parameters: [parameter('query', 'glow', schema, DEEP)] }),
  'query content': schema => operation({ parameters: [{ name: 'glow', in: 'query', ...content(schema) }] }),
  header: asParameter('header'),
  path: asParameter('path'),
  cookie: asParameter('cookie'),
  body: schema => operation(takes(schema)),
  form: schema => operation({ requestBody: content(schema, FORM) }),
  multipart: schema => operation({ requestBody: content(schema, MULTIPART) }),
  'form field': asField(FORM),
  part: asField(MULTIPART),
  response: schema => operation(gives(schema)),
  'error response': schema => operation({ responses: { 204: { description: 'Done' }, 400: response(schema) } }),
};

const byRef = names => names.map(name => `${name} by $ref`);

const MEMBERS = ['oneOf member', 'anyOf member'];

export const BESIDE_NULL = 'anyOf member beside null';

const ALL = [
  ...Object.keys(POSITIONS).filter(name => name !== 'item' && name !== 'map value'),
  ...byRef([
    'property',
    ...MEMBERS,
    'allOf member',
    'query',
    'joined query',
    'header',
    'body',
    'form',
    'multipart',
    'part',
    'response',
  ]),
];

const OF_VALUES = ['property', 'query', 'header', 'part', 'property by $ref'];

const OF_MODELS = [...OF_VALUES, 'item', 'map value', ...MEMBERS, BESIDE_NULL, 'body', 'response', 'response by $ref'];

/** The columns in which lists, maps and unions are told apart by what they hold. */
const USUAL = [...OF_MODELS, ...byRef(MEMBERS)];

/** Whatever is tried as a response or in a query is also tried in their other forms. */
function withVariants(columns) {
  const variants = columns
    .filter(column => /^(?:response|query)(?: by|$)/.test(column))
    .map(column => `${column.startsWith('query') ? 'deep' : 'error'} ${column}`);
  return [...new Set([...columns, ...variants, ...(columns.includes('query') ? ['path'] : [])])];
}

export const isUsual = column => column === 'named' || (withVariants(USUAL).includes(column) && column !== 'header');

export const columnsOf = (trait, isSort) => withVariants(ownColumnsOf(trait, isSort));

/** The columns in which a trait's samples are tried. Each takes a run for every target, so rare ones are left out. */
function ownColumnsOf(trait, isSort) {
  if (isSort) return ALL;
  if (trait === 'untyped-object') return ['named', ...OF_MODELS, 'form', 'multipart', ...byRef(['form', 'multipart'])];
  if (trait === 'object-with-list') return ['query', 'query by $ref', 'part'];
  if (/^unusual-(?:bound|pattern)/.test(trait)) return ['property', 'query'];
  if (/^unusual-format|^content/.test(trait)) return ['property', 'query', 'part', 'oneOf member', 'response'];
  if (trait === 'foreign-constraint') return ['named', 'property', 'query', 'part', 'item', 'body', 'response'];
  if (trait === 'misfit-in-default') return ['named', 'property', 'query', 'property by $ref'];
  if (trait === 'default-of-wrong-type')
    return ['named', ...OF_VALUES, 'query by $ref', 'item', 'map value', ...MEMBERS, 'body', 'response'];
  if (trait === 'null-default')
    return ['named', ...OF_VALUES, 'query by $ref', 'item', 'anyOf member', 'body', 'response'];
  if (/default/.test(trait)) return ['named', ...OF_VALUES, 'query by $ref', 'item', 'anyOf member'];
  if (trait === 'open-object') return ['named', ...OF_MODELS, 'query by $ref'];
  if (trait === 'list-of') return ['named', ...USUAL, 'part by $ref', 'form', 'multipart'];
  return ['named', ...(/-of$|^loose/.test(trait) ? USUAL : OF_MODELS)];
}
