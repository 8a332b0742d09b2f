// What schemas are made of: references, unions, discriminators, enums and defaults.
import {
  BULB,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  named,
  object,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  V31,
  withParameters,
} from './parts.js';

const property = (bad, cured, others, more) => good => lampWith({ size: good ? cured : bad }, others, more);
const withDefault = (schema, bad, cured) => property({ ...schema, default: bad }, { ...schema, default: cured });
const parameterDefault = (schema, bad, cured) => good =>
  withParameters(query('size', { ...schema, default: good ? cured : bad }));
const KIND = { required: ['kind'] };
const GAS = object({ kind: STRING, jets: INTEGER }, KIND);
const OIL = object({ kind: STRING, wicks: INTEGER }, KIND);
const MAPPING = { gas: ref('Gas').$ref, oil: ref('Oil').$ref };
const chooser = (more, members = [ref('Gas'), ref('Oil')]) => ({
  oneOf: members,
  discriminator: { propertyName: 'kind', mapping: MAPPING, ...more },
});
const base = (kind, more) => object({ kind }, { ...KIND, discriminator: { propertyName: 'kind' }, ...more });
const heir = (parent, properties, more) => ({ allOf: [ref(parent), object(properties)], ...more });
const DATE = { type: 'string', format: 'date' };
const pointingAt =
  (target, pointer = 'Bulb/properties/glass') =>
  good =>
    good
      ? lampWith({ part: ref('Glass') }, { Bulb: object({ glass: ref('Glass') }), Glass: target })
      : lampWith({ part: ref(pointer) }, { Bulb: object({ glass: target }) });

const inResponse = (rest, path = 'lamps') => ({
  $ref: `#/paths/~1${path}/post/responses/200/content/application~1json/schema${rest}`,
});
const intoResponse = (schema, rest) => good =>
  saving(gives(schema), { Lamp: object({ part: good ? STRING : inResponse(rest) }) });

export default {
  'a schema that is its own allOf member': good =>
    named({ Lamp: { allOf: [ref(good ? 'Bulb' : 'Lamp'), LAMP] }, Bulb: BULB }),
  'a schema that is its own oneOf member': good =>
    named({ Lamp: { oneOf: [ref(good ? 'Bulb' : 'Lamp'), STRING] }, Bulb: BULB }),
  'a parent that lists its own heirs': good => {
    const parent = good ? 'Base' : 'Lamp';
    return named({
      Base: object({ kind: STRING }, KIND),
      Lamp: { ...object({ kind: STRING }, KIND), ...chooser() },
      Gas: heir(parent, { jets: INTEGER }),
      Oil: heir(parent, { wicks: INTEGER }),
    });
  },
  'a list that holds itself': good => named({ Lamp: good ? object({ more: list(ref('Lamp')) }) : list(ref('Lamp')) }),
  'a schema that requires itself': good =>
    named({ Lamp: object({ spare: ref('Lamp') }, good ? {} : { required: ['spare'] }) }),
  'a base with a property of its heir': good =>
    named({
      Base: base(STRING, { properties: { kind: STRING, spare: ref(good ? 'Bulb' : 'Lamp') } }),
      Lamp: heir('Base', { watts: INTEGER }),
      Bulb: BULB,
    }),
  'a reference to an object property': pointingAt(object({ tint: STRING })),
  'a reference to a string property': pointingAt(STRING),
  'a reference to an enum property': pointingAt(strings('clear', 'milky')),
  'a reference to a list property': pointingAt(list(STRING)),
  'a reference to a write-only property': good =>
    lampWith(
      { part: good ? STRING : ref('Bulb/properties/pin') },
      { Bulb: object({ lumens: INTEGER, pin: { ...STRING, writeOnly: true } }) },
    ),
  'a reference to a property of a property': pointingAt(
    object({ tint: object({ hex: STRING }) }),
    'Bulb/properties/glass/properties/tint',
  ),
  'a reference to a string in a property': pointingAt(
    object({ tint: STRING }),
    'Bulb/properties/glass/properties/tint',
  ),
  'a reference to the items of a property': pointingAt(list(LAMP), 'Bulb/properties/glass/items'),
  'a reference to a member of an allOf': good =>
    lampWith({ part: ref(good ? 'Base' : 'Bulb/allOf/1') }, { Base: LAMP, Bulb: { allOf: [ref('Base'), BULB] } }),
  'a reference to an entry of definitions': good =>
    lampWith(
      { part: ref(good ? 'Glass' : 'Bulb/definitions/Glass') },
      good ? { Glass: BULB } : { Bulb: { ...LAMP, definitions: { Glass: BULB } } },
    ),
  'a reference to the items of a response': intoResponse(list(BULB), '/items'),
  'a reference to a string of a response': intoResponse(object({ tint: STRING }), '/properties/tint'),
  'a reference to an object of a response': intoResponse(object({ bulb: BULB }), '/properties/bulb'),
  'two references to one object of a response': good =>
    saving(gives(object({ bulb: BULB })), {
      Lamp: object({
        part: good ? STRING : inResponse('/properties/bulb'),
        spare: good ? STRING : inResponse('/properties/bulb'),
      }),
    }),
  'a reference to its own sibling in a response': good =>
    saving(gives(object({ spare: good ? STRING : inResponse('/properties/bulb'), bulb: BULB }))),
  'two references to a sibling in a response': good =>
    saving(
      gives(
        object({
          spare: good ? STRING : inResponse('/properties/bulb'),
          part: good ? STRING : inResponse('/properties/bulb'),
          bulb: BULB,
        }),
      ),
    ),
  'references to two responses': good =>
    serving({
      'post /lamps': { operationId: 'saveLamp', ...gives(object({ bulb: BULB })) },
      'post /bulbs': { operationId: 'saveBulb', ...gives(object({ lamp: LAMP })) },
      'get /all': {
        operationId: 'readAll',
        ...gives(object({ one: good ? STRING : inResponse(''), two: good ? STRING : inResponse('', 'bulbs') })),
      },
    }),
  'a union that refers into a response': good =>
    saving(gives(BULB), { Lamp: { oneOf: [good ? STRING : inResponse(''), ref('Base')] }, Base: LAMP }),
  'an internal schema that is used': good =>
    lampWith({ part: ref('Bulb') }, { Bulb: { ...BULB, ...(!good && { 'x-internal': true }) } }),
  'a union that holds itself in a property': good =>
    named({
      Step: { oneOf: [good ? ref('Loop') : object({ steps: list(ref('Step')) }), ref('Bulb')] },
      Bulb: BULB,
      ...(good && { Loop: object({ steps: list(ref('Step')) }) }),
    }),
  'a wrapper around a schema with an inline object': good =>
    named({ Lamp: object({ bulb: good ? ref('Bulb') : BULB }), Bulb: BULB, Spare: { allOf: [ref('Lamp')] } }),
  'properties beside a wrapper': {
    make: good =>
      named({
        Bulb: BULB,
        Lamp: good ? heir('Bulb', { voltage: INTEGER }) : { allOf: [ref('Bulb')], properties: { voltage: INTEGER } },
      }),
    keeps: [/voltage/],
  },
  'an heir with a discriminator and properties of its own': {
    make: good =>
      named({
        Lamp: base(STRING),
        Gas: {
          ...heir('Lamp', { jets: INTEGER }),
          ...(!good && { allOf: [ref('Lamp')], ...object({ jets: INTEGER }), discriminator: { propertyName: 'kind' } }),
        },
      }),
    keeps: { 'openapi-python-client': [/jets/] },
  },
  'an allOf of two bases with discriminators': good =>
    named({
      Lamp: base(STRING),
      Stove: good ? OIL : base(STRING, { properties: { kind: STRING, rings: INTEGER } }),
      Gas: { allOf: [ref('Lamp'), ref('Stove')] },
    }),
  'a list with additional properties': property(list(STRING, { additionalProperties: true }), list(STRING)),
  'a union with a list of UUIDs': property(
    { oneOf: [list({ ...STRING, format: 'uuid' }), STRING] },
    { oneOf: [list(STRING), STRING] },
  ),
  'a response that refers into another': good =>
    serving(
      {
        'get /lamps': { operationId: 'readLamp', ...gives(good ? ref('Bulb') : BULB) },
        'get /spare': {
          operationId: 'readSpare',
          ...gives(good ? ref('Bulb') : { $ref: '#/paths/~1lamps/get/responses/200/content/application~1json/schema' }),
        },
      },
      good ? { Bulb: BULB } : undefined,
    ),
  'a reference to another file': {
    make: good => lampWith({ part: good ? ref('Bulb') : { $ref: './bulb.yaml#/Bulb' } }, good && { Bulb: BULB }),
    files: { 'bulb.yaml': JSON.stringify({ Bulb: BULB }) },
  },
  'a reference to an entry of $defs': good =>
    lampWith(
      { part: ref(good ? 'Glass' : 'Bulb/$defs/Glass') },
      good ? { Glass: BULB } : { Bulb: { ...LAMP, $defs: { Glass: BULB } } },
      V31,
    ),
  'a reference into a path': good =>
    saving(gives(good ? ref('Bulb') : BULB), {
      Lamp: object({
        part: good ? ref('Bulb') : { $ref: '#/paths/~1lamps/post/responses/200/content/application~1json/schema' },
      }),
      ...(good && { Bulb: BULB }),
    }),
  'a reference into a shared parameter': good =>
    saving(
      { parameters: [{ $ref: '#/components/parameters/Room' }] },
      { Lamp: object({ room: good ? STRING : { $ref: '#/components/parameters/Room/schema' } }) },
      { parameters: { Room: query('room') } },
    ),
  "a reference with another version's prefix": good =>
    lampWith({ part: good ? ref('Bulb') : { $ref: '#/definitions/Bulb' } }, { Bulb: BULB }),
  'a union that its own member extends': good =>
    named({ Lamp: { oneOf: [ref('Gas'), ref('Oil')] }, Gas: good ? GAS : heir('Lamp', { jets: INTEGER }), Oil: OIL }),
  'a union with properties that its own members extend': good =>
    named({
      Base: LAMP,
      Lamp: { ...LAMP, oneOf: [ref('Gas'), ref('Oil')] },
      Gas: heir(good ? 'Base' : 'Lamp', { jets: INTEGER }),
      Oil: heir(good ? 'Base' : 'Lamp', { wicks: INTEGER }),
    }),
  'a union with a discriminator that its own members extend': good =>
    named({
      Lamp: chooser(),
      Gas: good ? GAS : { allOf: [ref('Lamp'), GAS] },
      Oil: good ? OIL : { allOf: [ref('Lamp'), OIL] },
    }),
  'an enum of null alone': property({ ...STRING, nullable: true, enum: [null] }, { ...STRING, nullable: true }),
  'a named enum of null alone': good => named({ Unit: { ...STRING, nullable: true, ...(!good && { enum: [null] }) } }),
  'a named enum of UUIDs': good => named({ Unit: { ...strings('a', 'b'), ...(!good && { format: 'uuid' }) } }),
  'an enum of long numbers': property(
    { ...INTEGER, enum: [1, 2 ** 40] },
    { ...INTEGER, format: 'int64', enum: [1, 2 ** 40] },
  ),
  'a named allOf of a string and a bound': good =>
    named({ Code: good ? { ...STRING, maxLength: 3 } : { allOf: [STRING, { maxLength: 3 }] } }),
  'a union with a set': good => named({ Lamp: { oneOf: [list(STRING, good ? {} : { uniqueItems: true }), STRING] } }),
  'a reference that leads nowhere': good => lampWith({ part: ref(good ? 'Bulb' : 'Gone') }, { Bulb: BULB }),

  'a discriminator without a mapping': good =>
    named({ Lamp: chooser(good ? {} : { mapping: undefined }), Gas: GAS, Oil: OIL }),
  'a mapping by names': good =>
    named({ Lamp: chooser(good ? {} : { mapping: { gas: 'Gas', oil: 'Oil' } }), Gas: GAS, Oil: OIL }),
  'a mapping that names no schema': good =>
    named({
      Lamp: chooser({
        mapping: { gas: '#/components/schemas/Gas', oil: `#/components/schemas/${good ? 'Oil' : 'Gone'}` },
      }),
      Gas: GAS,
      Oil: OIL,
    }),
  "a variant without the discriminator's property": good =>
    named({ Lamp: chooser(), Gas: GAS, Oil: good ? OIL : BULB }),
  'an inline variant': good =>
    named({
      Lamp: good ? chooser() : chooser({ mapping: { gas: MAPPING.gas } }, [ref('Gas'), OIL]),
      Gas: GAS,
      ...(good && { Oil: OIL }),
    }),
  'a discriminator whose property is not required': good =>
    named({ Lamp: chooser(), Gas: GAS, Oil: { ...OIL, required: good ? ['kind'] : ['wicks'] } }),
  'a base without the property of its discriminator': good =>
    named({ Lamp: good ? base(STRING) : { ...LAMP, discriminator: { propertyName: 'kind' } } }),
  'a base with heirs, without the property of its discriminator': good =>
    named({
      Lamp: good ? base(STRING) : { ...LAMP, discriminator: { propertyName: 'kind' } },
      Gas: heir('Lamp', { jets: INTEGER }),
    }),
  "a discriminator's enum that lacks an heir": good =>
    named({
      Lamp: base(ref('Kind')),
      Kind: strings('Gas', good ? 'Oil' : 'Wax'),
      Gas: heir('Lamp', { jets: INTEGER }),
      Oil: heir('Lamp', { wicks: INTEGER }),
    }),
  "a discriminator's inline enum": good =>
    named({
      Lamp: base(good ? STRING : strings('Gas', 'Oil')),
      Gas: heir('Lamp', { jets: INTEGER }),
      Oil: heir('Lamp', { wicks: INTEGER }),
    }),
  'an heir with a discriminator of its own': good =>
    named({
      Lamp: base(STRING),
      Gas: heir('Lamp', { jets: INTEGER }, good ? {} : { discriminator: { propertyName: 'kind' } }),
      Camp: heir('Gas', { pegs: INTEGER }),
    }),
  'a grandchild of a discriminator': good =>
    named({
      Lamp: base(STRING),
      Gas: heir('Lamp', { jets: INTEGER }),
      Camp: heir(good ? 'Lamp' : 'Gas', { pegs: INTEGER }),
    }),
  'a grandchild of a discriminator that inherits a read-only property': good =>
    named({
      Lamp: base(STRING),
      Gas: heir('Lamp', { jets: { ...INTEGER, readOnly: !good } }),
      Camp: heir('Gas', { pegs: INTEGER }),
    }),
  'an heir of a discriminator that inherits a read-only property': good =>
    named({
      Lamp: base(STRING, { properties: { kind: STRING, id: { ...STRING, readOnly: !good } } }),
      Gas: heir('Lamp', { jets: INTEGER }),
    }),
  'an heir that narrows a property to an enum': good =>
    named({
      Lamp: base(STRING, { properties: { kind: STRING, fuel: STRING } }),
      Gas: heir('Lamp', { fuel: good ? STRING : strings('butane') }),
    }),
  'an heir that restates an enum': good =>
    named({
      Lamp: base(STRING, { properties: { kind: STRING, fuel: strings('butane', 'oil') } }),
      Gas: heir('Lamp', good ? { jets: INTEGER } : { fuel: strings('butane') }),
    }),
  "an heir that changes a property's type": good =>
    named({
      Lamp: base(STRING, { properties: { kind: STRING, size: STRING } }),
      Gas: heir('Lamp', { size: good ? STRING : INTEGER }),
    }),
  "an allOf that changes a property's type": good =>
    named({ Lamp: object({ size: STRING }), Gas: heir('Lamp', { size: good ? STRING : INTEGER }) }),
  "an allOf that changes a property's values": good =>
    named({ Lamp: object({ size: strings('s', 'm') }), Gas: heir('Lamp', { size: strings(good ? 's' : 'l') }) }),
  "an allOf that restates a property's object": good =>
    named({ Lamp: { allOf: [object({ top: LAMP }), object({ [good ? 'base' : 'top']: BULB })] } }),
  'an allOf of a string and a note': property(
    { allOf: [ref('Size'), { description: 'How large' }] },
    { allOf: [ref('Size')], description: 'How large' },
    { Size: STRING },
  ),
  'an allOf of an enum and a note': property(
    { allOf: [ref('Size'), { description: 'How large' }] },
    { allOf: [ref('Size')], description: 'How large' },
    { Size: strings('s', 'm') },
  ),
  'an allOf of a list and a note': property(
    { allOf: [ref('Size'), { description: 'How large' }] },
    { allOf: [ref('Size')], description: 'How large' },
    { Size: list(STRING) },
  ),
  'an allOf of two types': property({ allOf: [STRING, INTEGER] }, STRING),
  'an allOf that extends a union': good =>
    named({
      Fuel: good ? GAS : { oneOf: [ref('Gas'), ref('Oil')] },
      Lamp: heir('Fuel', { watts: INTEGER }),
      Gas: GAS,
      Oil: OIL,
    }),
  'an allOf that extends a nullable object': good =>
    named({ Base: { ...BULB, nullable: !good }, Lamp: heir('Base', { watts: INTEGER }) }),
  'a nullable allOf of a string': property({ allOf: [ref('Size')], nullable: true }, ref('Size'), { Size: STRING }),

  'a union of scalars': property({ oneOf: [STRING, INTEGER] }, STRING),
  'a union with a UUID': property(
    { oneOf: [{ type: 'string', format: 'uuid' }, INTEGER] },
    { oneOf: [STRING, INTEGER] },
  ),
  'a union with a date': property({ oneOf: [DATE, INTEGER] }, { oneOf: [STRING, INTEGER] }),
  'a union with a file': property(
    { oneOf: [{ type: 'string', format: 'binary' }, INTEGER] },
    { oneOf: [STRING, INTEGER] },
  ),
  'a union with a URI': property({ anyOf: [{ type: 'string', format: 'uri' }, INTEGER] }, { anyOf: [STRING, INTEGER] }),
  'a union with a free object': property({ oneOf: [{ type: 'object' }, STRING] }, STRING),
  'a union with a map': property({ oneOf: [{ type: 'object', additionalProperties: STRING }, STRING] }, STRING),
  'a union with a list': property({ oneOf: [list(STRING), STRING] }, STRING),
  'a union with a list of objects': property({ oneOf: [list(ref('Bulb')), ref('Bulb')] }, ref('Bulb'), { Bulb: BULB }),
  'a union with a list of lists': property({ oneOf: [list(list(INTEGER)), STRING] }, STRING),
  'a union of two lists': property({ oneOf: [list(STRING), list(INTEGER)] }, list(STRING)),
  'a union of two strings': property(
    {
      oneOf: [
        { ...STRING, maxLength: 1 },
        { ...STRING, minLength: 5 },
      ],
    },
    STRING,
  ),
  'a union of two enums': property({ oneOf: [strings('s'), strings('m', 'l')] }, strings('s', 'm', 'l')),
  'an anyOf of an object and an enum': property({ anyOf: [ref('Bulb'), strings('none')] }, ref('Bulb'), { Bulb: BULB }),
  'a union with anything': property({ anyOf: [{}, ref('Bulb')] }, ref('Bulb'), { Bulb: BULB }),
  'a union of requirements': good =>
    named({
      Lamp: object({ gas: STRING, oil: STRING }, good ? {} : { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] }),
    }),
  'an inline enum beside a union': good =>
    named({
      Lamp: object(
        { gas: STRING, oil: good ? ref('Size') : strings('s', 'm') },
        { oneOf: [{ required: ['gas'] }, { required: ['oil'] }] },
      ),
      ...(good && { Size: strings('s', 'm') }),
    }),
  'properties beside a union': {
    make: good =>
      named({
        Lamp: good
          ? object({ voltage: INTEGER, fuel: ref('Gas') })
          : object({ voltage: INTEGER }, { oneOf: [ref('Gas'), ref('Oil')] }),
        Gas: GAS,
        Oil: OIL,
      }),
    keeps: [/voltage/],
  },
  'union members with one title': property(
    {
      anyOf: [
        { ...LAMP, title: 'Part' },
        { ...BULB, title: 'Part' },
      ],
    },
    {
      anyOf: [
        { ...LAMP, title: 'Top' },
        { ...BULB, title: 'Base' },
      ],
    },
  ),
  'a union with a time': property(
    { oneOf: [{ type: 'string', format: 'date-time' }, INTEGER] },
    { oneOf: [STRING, INTEGER] },
  ),
  'a union with a constrained UUID': property(
    { oneOf: [{ type: 'string', format: 'uuid', maxLength: 36 }, list(STRING)] },
    { oneOf: [STRING, list(STRING)] },
  ),
  'an empty union': good => named({ Lamp: { oneOf: good ? [ref('Gas'), ref('Oil')] : [] }, Gas: GAS, Oil: OIL }),
  'an empty union with a discriminator': good =>
    named({ Lamp: good ? chooser() : chooser({ mapping: undefined }, []), Gas: GAS, Oil: OIL }),

  'a list without items': property({ type: 'array' }, list(STRING)),
  'a list with properties': good =>
    named({ Lamps: list(ref('Lamp'), good ? {} : { properties: { count: INTEGER } }), Lamp: LAMP }),
  'a list property with properties': property(
    list(ref('Bulb'), { properties: { count: INTEGER } }),
    list(ref('Bulb')),
    { Bulb: BULB },
  ),
  'an object with items': property({ type: 'object', items: STRING }, list(STRING)),
  'a string with properties': property({ ...STRING, properties: { count: INTEGER } }, STRING),
  'a list of unique objects': property(list(ref('Bulb'), { uniqueItems: true }), list(ref('Bulb')), { Bulb: BULB }),
  'a list of lists of objects': property(list(list(ref('Bulb'))), list(ref('Bulb')), { Bulb: BULB }),
  'a map of lists of objects': property(
    { type: 'object', additionalProperties: list(ref('Bulb')) },
    list(ref('Bulb')),
    { Bulb: BULB },
  ),
  'a list of lists of enums': property(list(list(strings('s', 'm'))), list(strings('s', 'm'))),
  'a map of enums': property({ type: 'object', additionalProperties: strings('s', 'm') }, strings('s', 'm')),
  'properties beside typed additional ones': good =>
    named({ Lamp: object({ watts: INTEGER }, good ? {} : { additionalProperties: STRING }) }),
  'const in 3.0': property({ ...STRING, const: 's' }, strings('s')),
  'a keyword that OpenAPI does not have': property({ ...STRING, units: 'cm' }, { ...STRING, 'x-units': 'cm' }),
  'a list without items in 3.1': property({ type: 'array' }, list(STRING), {}, V31),
  'several types in 3.1': property({ type: ['string', 'integer'] }, STRING, {}, V31),
  'a numeric bound in 3.0': property(
    { ...INTEGER, exclusiveMinimum: 5 },
    { ...INTEGER, minimum: 5, exclusiveMinimum: true },
  ),
  'a flag as a bound in 3.1': property(
    { ...INTEGER, minimum: 5, exclusiveMinimum: true },
    { ...INTEGER, exclusiveMinimum: 5 },
    {},
    V31,
  ),
  'an unknown type': property({ type: 'int' }, INTEGER),
  'a type array in 3.0': property({ type: ['string', 'null'] }, { ...STRING, nullable: true }),
  'a pattern that is a number': property({ ...STRING, pattern: 0 }, { ...STRING, pattern: '0' }),
  'a pattern that Python cannot read': property(
    { ...STRING, pattern: '^\\p{L}+$' },
    { ...STRING, pattern: '^[a-z]+$' },
  ),
  'a pattern with a quote': property({ ...STRING, pattern: '^[^"]+$' }, { ...STRING, pattern: '^[a-z]+$' }),
  'a flag as required': property({ ...STRING, required: true }, STRING),
  'a required name without a property': good => named({ Lamp: { ...LAMP, required: [good ? 'watts' : 'volts'] } }),
  'a comment end in a description': property(
    { ...STRING, description: 'Any */ one' },
    { ...STRING, description: 'Any one' },
  ),
  "a comment end in a schema's description": good =>
    named({ Lamp: { ...LAMP, description: good ? 'Any one' : 'Any */ one' } }),
  'a backslash in a description': property(
    { ...STRING, description: 'In C:\\users\\x' },
    { ...STRING, description: 'In a folder' },
  ),

  'strings in an integer enum': property({ type: 'integer', enum: ['s', 'm'] }, strings('s', 'm')),
  'strings in a named integer enum': good => named({ Size: { type: good ? 'string' : 'integer', enum: ['s', 'm'] } }),
  'digits in an integer enum': property({ type: 'integer', enum: ['1', '2'] }, { type: 'integer', enum: [1, 2] }),
  'numbers in a string enum': property({ type: 'string', enum: [1, 2] }, strings('1', '2')),
  'an enum of two types': property({ type: 'string', enum: ['s', 2] }, strings('s', '2')),
  'booleans in a string enum': property({ type: 'string', enum: [true, false] }, strings('true', 'false')),
  'a boolean enum': property({ type: 'boolean', enum: [true] }, { type: 'boolean' }),
  'an enum of fractions': property({ type: 'number', enum: [0.5, 1.5] }, { type: 'number' }),
  'an enum of dates': property({ ...DATE, enum: ['2020-01-01'] }, strings('2020-01-01')),
  'an enum on a list': property(list(STRING, { enum: ['s', 'm'] }), list(strings('s', 'm'))),
  'an enum on an object': property({ type: 'object', enum: ['s', 'm'] }, strings('s', 'm')),
  'unquoted YAML booleans in an enum': {
    make: good => `components: {schemas: {Power: {type: string, enum: ${good ? "['on', 'off']" : '[on, off]'}}}}`,
    keeps: [/["']off["']/],
  },
  'an enum without values': property(strings(), STRING),

  'a word as the default of an integer': withDefault(INTEGER, 'many', 1),
  'digits as the default of an integer': withDefault(INTEGER, '1', 1),
  'a fraction as the default of an integer': withDefault(INTEGER, 1.5, 1),
  'a large default of an integer': property(
    { ...INTEGER, default: 9000000000 },
    { ...INTEGER, format: 'int64', default: 9000000000 },
  ),
  'a word as the default of a boolean': withDefault({ type: 'boolean' }, 'maybe', true),
  'a number as the default of a boolean': withDefault({ type: 'boolean' }, 1, true),
  'a word as the default of a number': withDefault({ type: 'number' }, 'many', 1),
  'a number as the default of a string': withDefault(STRING, 1, '1'),
  'a quote in a default': withDefault(STRING, `it's "a" \\d`, 'a'),
  'a default that its enum lacks': withDefault(strings('s', 'm'), 'l', 's'),
  'a default that its named enum lacks': good =>
    lampWith({ size: ref('Size') }, { Size: { ...strings('s', 'm'), default: good ? 's' : 'l' } }),
  'a time as the default of a date': withDefault(DATE, '2020-01-01T10:00:00Z', '2020-01-01'),
  'a word as the default of a time': withDefault({ type: 'string', format: 'date-time' }, 'now', undefined),
  'a word as the default of a UUID': withDefault({ type: 'string', format: 'uuid' }, 'none', undefined),
  'a word as the default of a list': withDefault(list(STRING), 's', ['s']),
  'a default of a list of enums': withDefault(list(strings('s', 'm')), ['s'], undefined),
  'a default of a union': withDefault({ oneOf: [STRING, INTEGER] }, 's', undefined),
  'a number as the default of a union': withDefault({ anyOf: [STRING, INTEGER] }, 1, undefined),
  'a default of an object': withDefault(BULB, { lumens: 1 }, undefined),
  'a default beside a reference to an object': property({ allOf: [ref('Bulb')], default: { lumens: 1 } }, ref('Bulb'), {
    Bulb: BULB,
  }),
  'a default of a free object': withDefault({ type: 'object' }, { lumens: 1 }, undefined),
  'an empty default of a list': withDefault(list(STRING), [], undefined),
  'a default of a schema without a type': withDefault({}, 's', undefined),
  "a word as the default of a parameter's integer": parameterDefault(INTEGER, 'many', 1),
  "a word as the default of a parameter's boolean": parameterDefault({ type: 'boolean' }, 'maybe', true),
  "a default that a parameter's enum lacks": parameterDefault(strings('s', 'm'), 'l', 's'),
  "a time as the default of a parameter's date": parameterDefault(DATE, '2020-01-01T10:00:00Z', '2020-01-01'),
  "a word as the default of a parameter's list": parameterDefault(list(STRING), 's', ['s']),
};
