// Names of schemas, properties and enum values. Each case gives its document with our advice followed, or not.
import {
  BULB,
  content,
  INTEGER,
  LAMP,
  lampWith,
  list,
  named,
  object,
  parameter,
  ref,
  response,
  saving,
  STRING,
  strings,
  takes,
  gives,
} from './parts.js';

const twoSchemas = (first, second) => good => named({ [first]: LAMP, [good ? 'Bulb' : second]: BULB });
/** Python takes a class that declares an attribute twice, and keeps the last. */
const NO_ATTRIBUTE_TWICE = { 'openapi-generator-python': [/^(?![^]*\n {4}(\w+): .*\n {4}\1: )/] };
const twoProperties = (first, second) => ({
  make: good => lampWith({ [first]: STRING, [good ? 'other' : second]: INTEGER }),
  keeps: NO_ATTRIBUTE_TWICE,
});
const oneProperty = name => good => lampWith({ [good ? 'other' : name]: STRING });
const varnames = (schema, good) => ({
  ...schema,
  ...(good && { 'x-enum-varnames': schema.enum.map((_value, index) => `Choice${'ABCD'[index]}`) }),
});
const namedEnum =
  (...values) =>
  good =>
    named({
      Unit: varnames(
        {
          type: typeof values[0] === 'string' ? 'string' : Number.isInteger(values[0]) ? 'integer' : 'number',
          enum: values,
        },
        good,
      ),
    });
const inlineEnum =
  (...values) =>
  good =>
    lampWith({ unit: varnames(strings(...values), good) });

/** Both values of a collision must reach the output. */
const keepsBoth = (make, ...words) => ({
  make,
  keeps: words.map(word => new RegExp(`(?<![\\w-])${word.replace(/[$+*.]/g, '\\$&')}(?![\\w-])`)),
});

export default {
  'schemas that differ in separators': { make: twoSchemas('pet_tag', 'PetTag'), keeps: [/watts/, /lumens/] },
  'schemas that differ in case': { make: twoSchemas('Username', 'UserName'), keeps: [/watts/, /lumens/] },
  'schemas that differ in their first letter': { make: twoSchemas('lamp', 'Lamp'), keeps: [/watts/, /lumens/] },
  'schemas that differ in a dot': { make: twoSchemas('pet.tag', 'PetTag'), keeps: [/watts/, /lumens/] },
  'an alias that collides with its target': good =>
    named({
      dateRange: LAMP,
      [good ? 'period' : 'date_range']: ref('dateRange'),
      Shift: object({ when: ref('dateRange') }),
    }),
  'a schema that starts with a digit': good => named({ [good ? 'View360' : '360View']: LAMP }),
  'a schema that starts with a digit, with an inline object': good =>
    named({ [good ? 'View360' : '360View']: object({ frame: BULB }) }),
  'a schema named by a number': good => named({ [good ? 'NotFound' : '404']: LAMP }),
  'a schema that starts with an underscore': good =>
    named({ [good ? 'Links' : '_links']: LAMP, Bulb: object({ links: ref(good ? 'Links' : '_links') }) }),
  'a schema with brackets in its name': good => named({ [good ? 'PageLamp' : 'Page[Lamp]']: LAMP }),
  'a response with a space in its name': good => {
    const name = good ? 'NotFound' : 'Not found';
    return saving({ responses: { 404: { $ref: `#/components/responses/${name.replace(' ', '%20')}` } } }, undefined, {
      responses: { [name]: response(LAMP) },
    });
  },
  "a schema named like another's constructor": twoSchemas('Lamp', 'NewLamp'),
  "a schema named like another's nullable wrapper": twoSchemas('Lamp', 'NullableLamp'),
  "a schema named like another's converter": twoSchemas('Lamp', 'LampFromJSON'),
  'a schema named like an inline object': {
    make: good => named({ Lamp: object({ shade: BULB }), [good ? 'Cover' : 'LampShade']: object({ cloth: STRING }) }),
    keeps: [/lumens/, /cloth/],
  },
  'a schema named like an inline enum': good =>
    named({ Lamp: object({ kind: strings('desk', 'floor') }), [good ? 'Cover' : 'LampKind']: BULB }),
  'an enum named like an inline enum': good =>
    named({ Lamp: object({ kind: strings('desk', 'floor') }), [good ? 'Cover' : 'LampKind']: strings('gas', 'oil') }),
  'a schema named like an inline enum, with a suffix': good =>
    named({ Lamp: object({ kind: strings('desk', 'floor') }), [good ? 'Cover' : 'LampKindEnum']: BULB }),
  'a schema named like the items of a property': good =>
    named({ Lamp: object({ parts: list(BULB) }), [good ? 'Cover' : 'LampPartsItem']: object({ cloth: STRING }) }),
  'a schema named like an allOf wrapper': {
    make: good =>
      named({
        Bulb: BULB,
        Lamp: object({ shade: { allOf: [ref('Bulb'), LAMP] } }),
        [good ? 'Cover' : 'LampShade']: object({ cloth: STRING }),
      }),
    keeps: [/watts/, /cloth/],
  },
  'inline objects that get one name': good =>
    named({
      Lamp: object({ shadeTrim: BULB }),
      [good ? 'Cover' : 'LampShade']: object({ trim: object({ cloth: STRING }) }),
    }),
  'inline enums that get one name': good =>
    named({
      Lamp: object({ shadeTrim: strings('gas', 'oil') }),
      [good ? 'Cover' : 'LampShade']: object({ trim: strings('lace', 'silk') }),
    }),
  'two schemas with one title': good =>
    named({ Lamp: { ...LAMP, title: 'Light' }, Bulb: { ...BULB, title: good ? 'Bulb' : 'Light' } }),
  "a title that is another schema's name": good =>
    named({ Lamp: LAMP, Bulb: { ...BULB, title: good ? 'Bulb' : 'Lamp' } }),
  'two inline objects with one title': {
    make: good => lampWith({ base: { ...LAMP, title: 'Part' }, top: { ...BULB, title: good ? 'Top' : 'Part' } }),
    keeps: [/watts/, /lumens/],
  },
  "an inline title that is a schema's name": {
    make: good => lampWith({ top: { ...LAMP, title: good ? 'Top' : 'Bulb' } }, { Bulb: BULB }),
    keeps: [/watts/, /lumens/],
  },
  'inline titles that differ in case': good =>
    lampWith({ base: { ...LAMP, title: 'Timeseries' }, top: { ...BULB, title: good ? 'Top' : 'TimeSeries' } }),
  'a schema and a shared parameter with one name': good =>
    saving(
      { parameters: [{ $ref: `#/components/parameters/${good ? 'pageNumber' : 'page'}` }] },
      { Page: LAMP },
      { parameters: { [good ? 'pageNumber' : 'page']: parameter('query', 'page', INTEGER) } },
    ),
  'a schema and a shared response with one name': good =>
    saving(
      { responses: { 200: { $ref: `#/components/responses/${good ? 'Found' : 'Lamp'}` } } },
      { Lamp: LAMP },
      { responses: { [good ? 'Found' : 'Lamp']: response(list(ref('Lamp'))) } },
    ),
  'a shared response that only gives its namesake': good =>
    saving(
      { responses: { 200: { $ref: `#/components/responses/${good ? 'Found' : 'Lamp'}` } } },
      { Lamp: LAMP },
      { responses: { [good ? 'Found' : 'Lamp']: response(ref('Lamp')) } },
    ),
  'a schema and a shared body with one name': good =>
    saving(
      { requestBody: { $ref: `#/components/requestBodies/${good ? 'Draft' : 'Lamp'}` } },
      { Lamp: LAMP },
      { requestBodies: { [good ? 'Draft' : 'Lamp']: { required: true, ...content(list(ref('Lamp'))) } } },
    ),
  'a schema named like a shared response, with a suffix': good =>
    saving(
      { responses: { 200: { $ref: '#/components/responses/Found' } } },
      { [good ? 'Bulb' : 'FoundResponse']: BULB },
      { responses: { Found: response(LAMP) } },
    ),
  'a schema named like an inline enum of a shared response': good =>
    saving(
      { responses: { 200: { $ref: '#/components/responses/Fault' } } },
      { [good ? 'Bulb' : 'FaultKind']: BULB },
      { responses: { Fault: response(object({ kind: strings('dim', 'dead') })) } },
    ),
  ...Object.fromEntries(
    ['Response', 'Params', 'Request', 'Body', 'JSONBody', '200', '200Response', 'Response200', 'Data'].map(suffix => [
      `a schema named like an operation's ${suffix}`,
      {
        make: good =>
          saving(
            { parameters: [parameter('query', 'room')], ...takes(object({ cloth: STRING })), ...gives(LAMP) },
            { [good ? 'Bulb' : `SaveLamp${suffix}`]: BULB },
          ),
        keeps: [/cloth/, /watts/, /lumens/],
      },
    ]),
  ),
  'a schema whose name and title are the title of an earlier one': good =>
    named({ Bulb: { ...BULB, title: good ? 'Bulb' : 'Lamp' }, Lamp: { ...LAMP, title: 'Lamp' } }),
  'an alias of a schema with a title': good =>
    named({ Lamp: { ...LAMP, ...(!good && { title: 'Lamp' }) }, Light: ref('Lamp') }),
  'a schema named like the Request of an operation that does not use it': good =>
    saving(takes(ref('Lamp')), { Lamp: LAMP, [good ? 'Bulb' : 'SaveLampRequest']: BULB }),
  "a body that is named like its operation's Request": good =>
    saving(takes(ref(good ? 'Bulb' : 'SaveLampRequest')), { [good ? 'Bulb' : 'SaveLampRequest']: BULB }),
  'a schema named like the class of a tag': good => saving({ tags: ['lamps'] }, { [good ? 'Bulb' : 'LampsApi']: BULB }),

  // Python keeps the later of two attributes with one name.
  'properties that differ in separators': twoProperties('user_id', 'userId'),
  'properties that differ in their first letter': twoProperties('name', 'Name'),
  'properties that differ in an acronym': twoProperties('userId', 'userID'),
  'properties that differ in a dash and an underscore': twoProperties('user-id', 'user_id'),
  'properties that differ in a leading underscore': twoProperties('id', '_id'),
  'properties that differ in a leading @': twoProperties('id', '@id'),
  'properties that differ in a leading $': twoProperties('id', '$id'),
  'properties that differ in a sign': twoProperties('+1', '-1'),
  'properties that differ before a digit': twoProperties('line1', 'line_1'),
  'properties that differ in brackets': twoProperties('tags', 'tags[]'),
  'a property that collides with an inherited one': {
    make: good =>
      named({
        Base: object({ user_id: STRING }),
        Lamp: { allOf: [ref('Base'), object({ [good ? 'other' : 'userId']: INTEGER })] },
      }),
    keeps: NO_ATTRIBUTE_TWICE,
  },
  "a property named like another's Has method": twoProperties('shade', 'hasShade'),
  "a property named like another's Get method": twoProperties('shade', 'getShade'),
  "a property named like another's Set method": twoProperties('shade', 'setShade'),
  "a property named like another's Ok method": twoProperties('shade', 'shadeOk'),
  'a property named *': oneProperty('*'),
  'a property named <=': oneProperty('<='),
  'a property with no name': oneProperty(''),
  'a property that starts with a digit': oneProperty('2fa'),
  'a property named by a number': oneProperty('200'),
  'a property with an accent': oneProperty('größe'),
  'a property in another script': oneProperty('名前'),
  'a property with an apostrophe': oneProperty("owner's"),
  'a property with a double quote': oneProperty('size"'),
  'a property with punctuation': oneProperty('size (cm)/a.b:c'),

  'enum values that differ in case': namedEnum('MWH', 'MWh'),
  'inline enum values that differ in case': inlineEnum('MWH', 'MWh'),
  'enum values in lower and upper case': namedEnum('left', 'LEFT'),
  'inline enum values in lower and upper case': inlineEnum('left', 'LEFT'),
  'enum values that differ in a sign': keepsBoth(namedEnum('asc', '-asc'), '-asc', 'asc'),
  'enum values that differ in separators': keepsBoth(namedEnum('a-b', 'a_b'), 'a-b', 'a_b'),
  'enum values that differ in separators, the second with a dash': keepsBoth(namedEnum('a_b', 'a-b'), 'a-b', 'a_b'),
  'an enum value that is repeated': good => named({ Unit: strings('gas', good ? 'oil' : 'gas') }),
  'an empty enum value': { make: namedEnum('', 'gas'), under: { 'openapi-typescript': { enum: true } } },
  'an enum value of one symbol': namedEnum('*', 'gas'),
  'enum values of symbols': namedEnum('<=', '>=', '!'),
  'an enum value of two symbols': namedEnum('**', 'gas'),
  'an enum value that is an emoji': namedEnum('🔄', 'gas'),
  'an inline enum value that is an emoji': inlineEnum('🔄', 'gas'),
  'enum values in another script': namedEnum('東京', '大阪'),
  'enum values that start with a digit': namedEnum('1st', '2.5x'),
  'an enum value with an apostrophe': good => named({ Unit: strings(good ? 'gas' : "it's", 'oil') }),
  'an inline enum value with an apostrophe': good => lampWith({ unit: strings(good ? 'gas' : "it's", 'oil') }),
  'an enum value with a double quote': good => named({ Unit: strings(good ? 'gas' : '5"', 'oil') }),
  'an enum value with a backslash': good => named({ Unit: strings(good ? 'gas' : 'a\\d', 'oil') }),
  'integers that differ in their sign': namedEnum(-5, 5),
  'numbers that differ in a point': good => named({ Unit: { type: 'number', ...(!good && { enum: [1.5, 15] }) } }),
  'two enums that share a value': good =>
    named({
      Fuel: strings('none', 'oil'),
      Shade: { ...strings('none', 'silk'), ...(good && { 'x-enum-varnames': ['ShadeNone', 'ShadeSilk'] }) },
    }),
  'two integer enums that share a value': good =>
    named({ Floor: { type: 'integer', enum: [1, 2] }, Room: varnames({ type: 'integer', enum: [2, 3] }, good) }),
  'an enum value named like a schema': good => named({ LED: LAMP, Kind: varnames(strings('led', 'oil'), good) }),
  'an enum value named like a type of the client': good => named({ Kind: varnames(strings('client', 'server'), good) }),
};
