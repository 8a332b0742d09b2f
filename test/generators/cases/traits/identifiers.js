import {
  GAS,
  inlineEnum,
  inPath,
  namedEnum,
  OIL,
  oneOperation,
  oneProperty,
  ROOM,
  tagged,
  varnames,
} from '../makers.js';
import {
  BULB,
  INTEGER,
  LAMP,
  lampWith,
  named,
  object,
  query,
  ref,
  saving,
  STRING,
  strings,
  withParameters,
} from '../parts.js';

export default {
  'property-without-identifier': {
    cases: {
      'a property named *': oneProperty('*'),
      'a property named <=': oneProperty('<='),
      'a property with no name': oneProperty(''),
      'a property in another script': oneProperty('名前'),
      'two properties in another script': good =>
        lampWith(good ? { name: STRING, place: STRING } : { 名前: STRING, 住所: STRING }),
      'a property named ** beside the variants of a union': {
        make: good =>
          named({
            Lamp: object({ [good ? 'voltage' : '**']: STRING }, !good && { anyOf: [ref('Gas'), ref('Oil')] }),
            Gas: GAS,
            Oil: OIL,
          }),
        keeps: { 'openapi-python-client': [/\*\*"|voltage/] },
      },
    },
    nearMisses: {
      'a property that starts with a digit': lampWith({ '2fa': STRING }),
      'a property named by a number': lampWith({ 200: STRING }),
      'a property with an accent': lampWith({ größe: STRING }),
      'a property with punctuation': lampWith({ 'size (cm)/a.b:c': STRING }),
    },
  },

  'quote-in-property-name': {
    cases: {
      'a property with a double quote': oneProperty('size"'),
      'an integer with a double quote in its name': good => lampWith({ [good ? 'other' : 'size"']: INTEGER }),
    },
    nearMisses: {
      'a property with an apostrophe': lampWith({ "owner's": STRING }),
    },
  },

  'parameter-without-identifier': {
    cases: {
      'a parameter named *': good => withParameters(query(good ? 'other' : '*')),
      'a parameter with no name': good => withParameters(query(good ? 'other' : '')),
      'a path parameter in another script': good => inPath(good ? 'name' : '名前'),
      'a query parameter in another script': good => withParameters(query(good ? 'name' : '名前')),
    },
    nearMisses: {
      'a parameter that starts with a symbol': withParameters(query('$top')),
    },
  },

  'path-parameter-starts-with-digit': {
    cases: {
      'a path parameter that starts with a digit': good => inPath(good ? 'id' : '2fa'),
    },
    nearMisses: {
      'a query parameter that starts with a digit': withParameters(query('2fa')),
    },
  },

  'odd-path-variable': {
    cases: {
      'a path parameter with a dash and a dot': good => inPath(good ? 'id' : 'lamp-room.id'),
    },
    nearMisses: {
      'a path parameter with a dash': inPath('lamp-id'),
    },
  },

  'operation-without-identifier': {
    cases: {
      'an operationId in another script': oneOperation('保存', ROOM),
      'an empty operationId': oneOperation(''),
    },
    nearMisses: {
      'an operationId with punctuation': saving({ ...ROOM, operationId: 'lamps.save/one (v2)' }),
    },
  },

  'operation-starts-with-digit': {
    cases: {
      'an operationId that starts with a digit': oneOperation('2faCheck'),
      'an operationId that starts with a digit, with parameters': oneOperation('2faCheck', ROOM),
    },
    nearMisses: {
      'an operationId that ends in a digit': saving({ ...ROOM, operationId: 'check2' }),
    },
  },

  'tag-starts-with-digit': {
    cases: {
      'a tag that starts with a digit': tagged('1. Lamps'),
    },
    nearMisses: {
      'a tag in another script': saving({ tags: ['照明'] }),
    },
  },

  'inline-type-starts-with-digit': {
    cases: {
      'a schema that starts with a digit, with an inline object': good =>
        named({ '360View': object({ frame: { ...BULB, ...(good && { title: 'Frame' }) } }) }),
    },
    nearMisses: {
      'a schema that starts with a digit': named({ '360View': LAMP }),
      'a schema named by a number': named({ 404: LAMP }),
    },
  },

  'enum-value-without-identifier': {
    cases: {
      'an enum value of two symbols': namedEnum('**', 'gas'),
      'an empty enum value': namedEnum('', 'gas'),
      'an inline enum value that is an emoji': inlineEnum('🔄', 'gas'),
      'enum values in another script': namedEnum('東京', '大阪'),
      'another script in the enum of a parameter': good =>
        withParameters(query('size', varnames(strings('small', 'ж'), good))),
    },
    nearMisses: {
      'an enum value of one symbol': named({ Unit: strings('*', 'gas') }),
      'enum values of symbols': named({ Unit: strings('<=', '>=', '!') }),
      'enum values that start with a digit': named({ Unit: strings('1st', '2.5x') }),
      'such a value in the header of a response': saving({
        responses: { 200: { description: 'Done', headers: { Unit: { schema: strings('**', 'lux') } } } },
      }),
      'such a value in a member of a union': lampWith({ unit: { anyOf: [strings('**', 'lux'), INTEGER] } }),
    },
  },

  'symbol-in-enum-value': {
    cases: {
      'an enum value that is an emoji': namedEnum('🔄', 'gas'),
    },
    nearMisses: {
      'an enum value with an apostrophe': named({ Unit: strings("it's", 'oil') }),
      'an inline enum value with an apostrophe': lampWith({ unit: strings("it's", 'oil') }),
      'an enum value with a double quote': named({ Unit: strings('5"', 'oil') }),
      'an enum value with a backslash': named({ Unit: strings('a\\d', 'oil') }),
    },
  },
};
