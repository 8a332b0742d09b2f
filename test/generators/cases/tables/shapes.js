// A sample of each shape, by its trait. The trait itself says which row that is. "§" keeps a cell's names apart in a batch.
import { INTEGER, list, object, ref, STRING, strings } from '../parts.js';

const [NUMBER, BOOLEAN, NULL, FREE] = ['number', 'boolean', 'null', 'object'].map(type => ({ type }));
const formatted = (format, schema = STRING) => ({ ...schema, format });
const [DATE, TIME, UUID, URI, BINARY] = ['date', 'date-time', 'uuid', 'uri', 'binary'].map(each => formatted(each));
const map = values => ({ type: 'object', additionalProperties: values });
const ENUM = strings('dim§', 'bright§');
const OBJECT = object({ 'volts§': INTEGER });
const OTHER_OBJECT = object({ 'amps§': STRING }, { required: ['amps§'] });
const UNION = { oneOf: [ref('Bulb'), ref('Wick')] };
const SCALARS = { oneOf: [STRING, INTEGER] };

/** What the samples refer to. */
export const SHARED = {
  Bulb: object({ lumens: INTEGER }, { required: ['lumens'] }),
  Wick: object({ length: STRING }, { required: ['length'] }),
  Gas: object({ kind: STRING, jets: INTEGER }, { required: ['kind', 'jets'] }),
  Oil: object({ kind: STRING, wicks: INTEGER }, { required: ['kind', 'wicks'] }),
  Size: strings('small', 'large'),
  Tone: strings('warm', 'cold'),
  Level: { ...INTEGER, enum: [101, 102] },
  Step: { ...INTEGER, enum: [103, 104] },
  Code: STRING,
  Count: formatted('int64', INTEGER),
  Meter: object({ volts: INTEGER }),
  Sized: object({ size: ref('Size') }),
  Holder: object({ bulb: ref('Bulb') }),
  Preset: object({ volts: { ...INTEGER, default: 1 } }),
  Counter: object({ volts: formatted('int64', INTEGER) }),
  Shaded: object({ shade: ref('Shade') }),
  Sizes: list(ref('Size')),
  Shade: { ...STRING, default: 'dim' },
  Mode: { oneOf: [strings('steady'), strings('flashing')] },
  Amount: SCALARS,
  Source: UNION,
  Choice: { oneOf: [strings('none'), ref('Bulb')] },
};

/** Each is also tried as nullable, and in a union with null. */
export const SORTS = {
  'misplaced-value': [STRING, INTEGER, NUMBER, BOOLEAN, ENUM, OBJECT, FREE, map(STRING), list(STRING), UNION],
  'formatted-string': [DATE, TIME, UUID, URI, BINARY],
  'untyped-value': [{}],
  'null-value': [NULL],
};

/** A schema that may be null, as the version writes that. */
export function nullable(schema, version) {
  if (version === '3.0') return { ...schema, nullable: true };
  return 'type' in schema ? { ...schema, type: [schema.type, 'null'] } : orNull(schema);
}

export const orNull = schema => ({ anyOf: [schema, NULL] });

const elements = version => [
  ...[
    {},
    NULL,
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN,
    DATE,
    TIME,
    UUID,
    URI,
    BINARY,
    ENUM,
    ref('Size'),
    OBJECT,
    ref('Bulb'),
  ],
  ...[FREE, map(STRING), map({}), map(true), map(ref('Bulb')), map(ENUM), list(STRING), list(ref('Bulb')), list(ENUM)],
  ...[SCALARS, ref('Source'), ref('Amount'), { anyOf: UNION.oneOf }],
  ...[STRING, ENUM, OBJECT, list(STRING), map(STRING), {}].map(each => nullable(each, version)),
];

const MEMBERS = [
  [STRING, INTEGER],
  [
    { ...STRING, maxLength: 9 },
    { ...STRING, minLength: 20 },
  ],
  [ENUM, { ...STRING, minLength: 20 }],
  [strings('dim§'), strings('bright§', 'dark§')],
  [{ const: 'dim§' }, { const: 'bright§' }],
  [ref('Size'), ref('Tone')],
  [
    { ...INTEGER, enum: [1] },
    { ...INTEGER, enum: [2] },
  ],
  [ref('Bulb'), ref('Wick')],
  [OTHER_OBJECT, object({ 'volts§': INTEGER }, { required: ['volts§'] })],
  [list(STRING), list(INTEGER)],
  [map(STRING), map(INTEGER)],
  [ref('Wick'), list(ref('Bulb'))],
  [ref('Bulb'), STRING],
  [STRING, list(STRING)],
  [STRING, map(STRING)],
  [
    { ...STRING, const: 'dim§' },
    { ...STRING, const: 'bright§' },
  ],
  [ref('Level'), ref('Step')],
  [ref('Level'), ref('Size')],
];

const inEitherUnion = make => ['oneOf', 'anyOf'].flatMap(make);

const DISCRIMINATOR = { propertyName: 'kind', mapping: { gas: ref('Gas').$ref, oil: ref('Oil').$ref } };

const withDefaults = (schema, ...values) => values.map(value => ({ ...schema, default: value }));

const [DAY, MOMENT, ID] = ['2020-01-01', '2020-01-01T10:00:00Z', '3fa85f64-5717-4562-b3fc-2c963f66afa6'];

const wrappedAndBare = (name, value) => [{ allOf: [ref(name)] }, ref(name)].flatMap(each => withDefaults(each, value));

const LONG = formatted('int64', INTEGER);

/** Schemas with a value that has each misfit. */
const MISFITS = [
  ['Meter', { volts: 'many' }],
  ['Sized', { size: 'dark' }],
  ['Holder', { bulb: {} }],
  ['Preset', {}],
  ['Counter', { volts: 1 }],
  ['Meter', { volts: 1, other: 1 }],
  ['Shaded', {}],
  ['Bulb', 'dim'],
  ['Bulb', []],
  ['Count', 1],
  ['Sizes', ['small']],
  ['Sizes', ['dark']],
  [list(STRING), [1]],
  [list(ref('Bulb')), [{}]],
  [list(ref('Preset')), [{}]],
  [list(LONG), [1]],
  [list(ref('Meter')), [{ volts: 1, other: 1 }]],
  [list({ allOf: [ref('Size')] }), ['small']],
  [{ ...BOOLEAN, enum: [true] }, false],
  [{ ...LONG, enum: [1, 2] }, 1],
];

/** Each in place, by a `$ref` if it has a name, and in a union whose other member takes no such value. */
const misfits = () =>
  MISFITS.flatMap(([written, value]) => {
    const forms = typeof written === 'string' ? [SHARED[written], ref(written), { allOf: [ref(written)] }] : [written];
    const union = { anyOf: [forms[0], typeof value === 'object' ? BOOLEAN : ref('Wick')] };
    return [...forms, union].flatMap(each => withDefaults(each, value));
  }).concat(withDefaults({ anyOf: MEMBERS[3] }, 'none'));

/** The samples of the other traits. One that a version cannot write is passed over there. */
export const shapesIn = version => ({
  'list-of': elements(version).map(each => list(each)),
  'map-of': [true, ...elements(version)].map(map),
  'union-of': inEitherUnion(keyword => [
    ...MEMBERS.map(members => ({ [keyword]: members })),
    { [keyword]: [ref('Gas'), ref('Oil')], discriminator: DISCRIMINATOR },
    ...MEMBERS.map(members => ({ [keyword]: [...members, NULL] })),
  ]),
  'object-with-list': [object({ 'volts§': list(STRING) }), object({ 'volts§': { anyOf: [STRING, list(STRING)] } })],
  'untyped-object': [{ properties: OBJECT.properties }],
  'open-object': [true, STRING, TIME, ENUM, ref('Bulb'), SCALARS, list(STRING), map(NUMBER), FREE].map(values => ({
    ...OBJECT,
    additionalProperties: values,
  })),
  'patterned-object': [FREE, OBJECT].map(each => ({ ...each, patternProperties: { '^a': STRING } })),
  tuple: [{}, { items: false }, { items: NUMBER }].map(rest => ({
    type: 'array',
    prefixItems: [NUMBER, NUMBER],
    ...rest,
  })),
  'list-without-items': [{}, { additionalProperties: STRING }, { enum: ENUM.enum }].map(more => ({
    type: 'array',
    ...more,
  })),
  'items-without-type': [{}, STRING, FREE].map(each => ({ ...each, items: STRING })),
  'list-with-properties': [STRING, ref('Bulb')].map(items => list(items, { properties: OBJECT.properties })),
  'string-with-properties': [{ ...OBJECT, type: 'string' }],
  'list-with-additional-properties': [list(STRING, { additionalProperties: true })],
  'unique-items': [STRING, BINARY, ENUM, ref('Bulb')].map(items => list(items, { uniqueItems: true })),
  'type-beside-union': inEitherUnion(keyword => [
    { ...FREE, [keyword]: UNION.oneOf },
    { type: 'array', items: STRING, [keyword]: [{ maxItems: 1 }, { minItems: 3 }] },
    ...[1, 3, 4, 5, 15].map(index => ({ ...STRING, [keyword]: MEMBERS[index] })),
    { ...INTEGER, [keyword]: MEMBERS[6] },
  ]),
  'object-with-union': inEitherUnion(keyword => [
    object({ 'gas§': STRING, 'oil§': STRING }, { [keyword]: [{ required: ['gas§'] }, { required: ['oil§'] }] }),
    { ...OBJECT, [keyword]: UNION.oneOf },
    ...[ref('Meter'), OBJECT].map(base => ({ allOf: [base], [keyword]: UNION.oneOf })),
  ]),
  'constant-object': [
    ...[true, STRING].map(additionalProperties =>
      object({ 'kind§': { ...STRING, const: 'dim' } }, { additionalProperties }),
    ),
    object({ 'kind§': { ...STRING, const: 'dim', readOnly: true } }),
  ],
  'narrowed-value': [{ allOf: [ref('Size'), strings('small')] }, { allOf: [ref('Code'), { ...STRING, maxLength: 9 }] }],
  'empty-union': [
    { oneOf: [] },
    ...inEitherUnion(keyword => ({ [keyword]: [{}] })),
    { oneOf: [], discriminator: { propertyName: 'kind' } },
  ],
  'several-types': [
    { type: ['string'] },
    { ...OBJECT, type: ['object'] },
    { type: ['array'], items: STRING },
    { type: ['string', 'integer'] },
    { type: ['string', 'object'] },
    { type: ['string', 'array'] },
    { type: ['string', 'array'], items: STRING },
  ],
  'unusual-format': [
    ...'time byte email password duration decimal number int64 json enum file integer boolean double float object array hostname'
      .split(' ')
      .map(each => formatted(each)),
    ...'int32 int64 uint32 uint64 double date-time count'.split(' ').map(each => formatted(each, INTEGER)),
    ...'float double decimal int32 ratio'.split(' ').map(each => formatted(each, NUMBER)),
    formatted('boolean', BOOLEAN),
    ...'date-time binary uuid json'.split(' ').map(each => formatted(each, {})),
    ...'date-time binary json'.split(' ').map(each => formatted(each, FREE)),
    ...'binary byte json'.split(' ').map(each => formatted(each, list(STRING))),
  ],
  'content-keyword': [
    { ...STRING, contentMediaType: 'application/octet-stream' },
    { ...STRING, contentEncoding: 'base64' },
  ],
  'unusual-bound': [
    ...[INTEGER, NUMBER].flatMap(each => [2 ** 53 - 1, 1e300].map(maximum => ({ ...each, maximum }))),
    { ...INTEGER, maximum: 9.5 },
  ],
  'foreign-constraint': [
    {
      ...STRING,
      maxLength: 9,
      oneOf: [
        { ...STRING, format: 'email' },
        { ...STRING, minLength: 5 },
      ],
    },
    { ...STRING, maxLength: 9, allOf: [ref('Size')] },
    { ...BINARY, maxLength: 9 },
    { ...STRING, multipleOf: 2 },
  ],
  'unusual-pattern': [
    ...['^[^`]*$', '^[^"]*$', '^[^\n]*$', '^.*/?$', '^[^\\u0000]*$', '^\\p{L}*$'].map(pattern => ({
      ...STRING,
      pattern,
    })),
    ...[DATE, TIME, UUID, INTEGER, list(STRING)].map(each => ({ ...each, pattern: '^.+$' })),
  ],
  'nonstandard-pattern': ['^\\p{L}\\_$', '^\\x{20}$', '^\\033$'].map(pattern => ({ ...STRING, pattern })),
  'enum-with-format': [
    { ...DATE, enum: [DAY] },
    { ...TIME, enum: [MOMENT] },
    { ...UUID, enum: [ID] },
    { ...URI, enum: ['urn:dim§'] },
    { ...formatted('email'), enum: ['dim§@example.com'] },
    ...['uuid', 'binary', 'byte', 'enum'].map(each => formatted(each, ENUM)),
  ],
  'words-in-number-enum': [ENUM.enum, ['1', '2']].map(values => ({ ...INTEGER, enum: values })),
  'enum-on-list': [list(STRING, { enum: ENUM.enum })],
  'enum-on-object': [FREE, OBJECT].map(schema => ({ ...schema, enum: ENUM.enum })),
  'mixed-enum': [
    { ...NUMBER, enum: [0.5, 1.5] },
    { ...STRING, enum: ['dim§', 2] },
    { ...STRING, enum: [true, false] },
    { ...STRING, enum: [1, 2] },
    list(STRING, { enum: [['dim§'], ['bright§']] }),
  ],
  'long-enum': [{ ...INTEGER, enum: [1, 2 ** 40] }],
  'enum-of-null': [
    ...[{}, nullable(STRING, version), nullable(FREE, version), NULL].map(each => ({ ...each, enum: [null] })),
    { const: null },
  ],
  'boolean-enum': [BOOLEAN, {}].flatMap(each => [
    { ...each, enum: [true] },
    { ...each, const: true },
  ]),
  'number-enum': [INTEGER, NUMBER, {}].flatMap(each => [
    { ...each, enum: [1, 2] },
    { ...each, const: 1 },
  ]),
  'loose-enum': [
    { ...STRING, const: 'dim§' },
    { const: 'dim§' },
    { enum: ENUM.enum },
    nullable({ ...ENUM, enum: [...ENUM.enum, null] }, version),
  ],
  'default-of-wrong-type': [
    ...withDefaults(INTEGER, '1', 'many', 1.5),
    ...withDefaults(formatted('int64', INTEGER), '1', 'many'),
    ...withDefaults(NUMBER, '1', 'many'),
    ...withDefaults(BOOLEAN, 'true', 'maybe'),
    ...withDefaults(STRING, 1, []),
    ...withDefaults(list(STRING), 'dim'),
    ...withDefaults(FREE, 'dim'),
    ...withDefaults(OTHER_OBJECT, {}),
    { allOf: [ref('Bulb')], default: {} },
  ],
  'default-of-wrong-format': [
    ...withDefaults(DATE, MOMENT, 'today'),
    ...withDefaults(TIME, '2020-01-01T10:00:00', '12:00', 'now'),
    ...withDefaults(UUID, 'none'),
  ],
  'default-outside-enum': [
    ...withDefaults(ENUM, 'dark'),
    ...withDefaults(strings('1', '2'), 1),
    { allOf: [ref('Size')], default: 'dark' },
    { oneOf: [ref('Size')], default: 'dark' },
  ],
  'default-on-union': [
    ...withDefaults({ anyOf: [STRING, INTEGER] }, 'dim', 1),
    ...withDefaults({ anyOf: [STRING, list(STRING)] }, []),
    ...withDefaults(UNION, { lumens: 1 }),
    ...withDefaults({ anyOf: MEMBERS[3] }, 'dim§'),
    ...withDefaults({ anyOf: [INTEGER, BOOLEAN] }, 'dim'),
    ...withDefaults({ type: ['string', 'integer'] }, 'dim', 1),
  ],
  'default-on-object': [
    ...[OBJECT, FREE, map(INTEGER)].flatMap(each => withDefaults(each, {}, { 'volts§': 1 })),
    ...withDefaults(object({ 'rooms§': list(STRING) }), { 'rooms§': ['hall'] }),
  ],
  'default-on-list': [
    [STRING, []],
    [STRING, ['dim']],
    [{}, ['dim']],
    [INTEGER, [1]],
    [NUMBER, [1.5]],
    [BOOLEAN, [true]],
    [ENUM, ['dim§']],
    [ref('Size'), ['small']],
    [ref('Bulb'), [{ lumens: 1 }]],
    [SCALARS, ['dim']],
    [ref('Source'), [{ lumens: 1 }]],
    [list(STRING), [['dim']]],
  ].map(([items, value]) => list(items, { default: value })),
  'default-beside-reference': [
    ...wrappedAndBare('Size', 'small'),
    ...wrappedAndBare('Bulb', { lumens: 1 }),
    { oneOf: [ref('Bulb')], default: { lumens: 1 } },
    ...wrappedAndBare('Source', { lumens: 1 }),
    ...wrappedAndBare('Choice', 'none'),
    ...wrappedAndBare('Code', 'dim'),
    ...wrappedAndBare('Mode', 'steady'),
    ...wrappedAndBare('Amount', 'dim'),
    ...[
      ['Size', 'small'],
      ['Bulb', { lumens: 1 }],
      ['Source', { lumens: 1 }],
      ['Choice', 'none'],
      ['Code', 'dim'],
      ['Amount', 'dim'],
    ].flatMap(([name, value]) =>
      withDefaults(version === '3.0' ? { allOf: [ref(name)], nullable: true } : orNull(ref(name)), value),
    ),
  ],
  'default-without-type': withDefaults({}, 'dim', 1, {}),
  'null-default': [
    ...[STRING, ENUM, OBJECT, list(STRING), map(STRING), TIME].flatMap(each => [
      each,
      nullable(each, version),
      orNull(each),
    ]),
    nullable({ ...ENUM, enum: [...ENUM.enum, null] }, version),
    ...(version === '3.0'
      ? [INTEGER, list(STRING), map(STRING), TIME].map(each => ({ ...each, nullable: false }))
      : [STRING, ENUM, OBJECT, list(STRING), map(STRING), TIME, SCALARS, ...['Size', 'Bulb', 'Source'].map(ref)].map(
          each => nullable(each, '3.0'),
        )),
    SCALARS,
    { type: ['string', 'number', 'null'] },
    version === '3.0' ? nullable(SCALARS, version) : { anyOf: [...SCALARS.oneOf, NULL] },
    {},
    ...['Size', 'Bulb', 'Source'].flatMap(name => {
      const wrapped = { allOf: [ref(name)] };
      return version === '3.0' ? [wrapped, nullable(wrapped, version)] : [ref(name), orNull(ref(name))];
    }),
  ].flatMap(each => withDefaults(each, null)),
  'plain-default': [
    ...withDefaults(STRING, 'dim', 'a "dim" \\ it\'s\none'),
    ...withDefaults(INTEGER, 1, 2 ** 40),
    ...withDefaults(NUMBER, 1, 1.5, 2 ** 40),
    ...withDefaults(BOOLEAN, true),
    ...[
      [DATE, DAY],
      [TIME, MOMENT],
      [UUID, ID],
      [URI, 'urn:dim'],
      [BINARY, 'dim'],
    ].flatMap(([each, value]) => withDefaults(each, value)),
    ...withDefaults(ENUM, 'dim§'),
    ...withDefaults(nullable(ENUM, version), 'dim§'),
    ...withDefaults({ ...ENUM, 'x-enum-varnames': ['Low§', 'High§'] }, 'dim§'),
    ...withDefaults({ ...STRING, const: 'dim§' }, 'dim§'),
    ...withDefaults({ ...INTEGER, enum: [1, 2] }, 1),
  ],
  'misfit-in-default': misfits(),
});
