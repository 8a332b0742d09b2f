import { DATE, JSON_TYPE, property, sized, TIME } from '../makers.js';
import {
  BULB,
  content,
  INTEGER,
  lampWith,
  list,
  named,
  object,
  parameter,
  query,
  ref,
  response,
  saving,
  STRING,
  strings,
  unused,
  V31,
  withParameters,
} from '../parts.js';

const withDefault = (schema, bad, cured) => property({ ...schema, default: bad }, { ...schema, default: cured });

const parameterDefault = (schema, bad, cured) => good =>
  withParameters(query('size', { ...schema, default: good ? cured : bad }));

const MISFIT = good => object({ watts: { ...INTEGER, default: good ? 40 : 'many' } });

export default {
  'default-of-wrong-type': {
    cases: {
      'a word as the default of an integer': withDefault(INTEGER, 'many', 1),
      'a fraction as the default of an integer': withDefault(INTEGER, 1.5, 1),
      'a word as the default of a boolean': withDefault({ type: 'boolean' }, 'maybe', true),
      'a number as the default of a boolean': withDefault({ type: 'boolean' }, 1, true),
      'a word as the default of a number': withDefault({ type: 'number' }, 'many', 1),
      'a word as the default of a list': withDefault(list(STRING), 's', ['s']),
      "a word as the default of a parameter's integer": parameterDefault(INTEGER, 'many', 1),
      "a word as the default of a parameter's boolean": parameterDefault({ type: 'boolean' }, 'maybe', true),
      "a word as the default of a parameter's list": parameterDefault(list(STRING), 's', ['s']),
      'a word as the default of a list in 3.1': good =>
        lampWith({ size: list(STRING, { default: good ? ['s'] : 's' }) }, {}, V31),
      'digits as the default of an integer': good => sized({ ...INTEGER, default: good ? 1 : '1' }),
      'a number as the default of a string': good => sized({ ...STRING, default: good ? '1' : 1 }),
      'a word as the default of an integer that nothing uses': good =>
        unused(sized({ ...INTEGER, default: good ? 1 : 'one' })),
      'a wrong default in a cookie': good => withParameters(parameter('cookie', 'lamp', MISFIT(good).properties.watts)),
      'a wrong default in further properties': good => named({ Lamp: { ...BULB, additionalProperties: MISFIT(good) } }),
    },
    nearMisses: {
      'a large default of an integer': sized({ ...INTEGER, default: 9000000000 }),
      'an empty default of a list': sized(list(STRING, { default: [] })),
      'a word as the default of an integer in an error response': saving({
        responses: {
          204: { description: 'Done' },
          400: response(object({ size: { ...INTEGER, default: 'one' } }), JSON_TYPE),
        },
      }),
      'a wrong default in a default response': saving({
        responses: { 200: response(BULB), default: response(MISFIT(false)) },
      }),
      'a wrong default in a further media type': saving({
        responses: {
          200: {
            ...response(BULB),
            content: { ...content(BULB).content, ...content(MISFIT(false), 'text/csv').content },
          },
        },
      }),
    },
  },

  'default-of-wrong-format': {
    cases: {
      'a time as the default of a date': withDefault(DATE, '2020-01-01T10:00:00Z', '2020-01-01'),
      'a word as the default of a time': withDefault({ type: 'string', format: 'date-time' }, 'now', undefined),
      'a word as the default of a UUID': withDefault({ type: 'string', format: 'uuid' }, 'none', undefined),
      "an hour as the default of a parameter's time": parameterDefault(TIME, '12:00', undefined),
      "a time as the default of a parameter's date": parameterDefault(DATE, '2020-01-01T10:00:00Z', '2020-01-01'),
      "a time as the default of a parameter's date in 3.1": good => ({
        ...V31,
        ...parameterDefault(DATE, '2020-01-01T10:00:00Z', undefined)(good),
      }),
      'a word as the default of a time in 3.1': property({ ...TIME, default: 'now' }, TIME, {}, V31),
      "a word as the default of a parameter's time in 3.1": good => ({
        ...V31,
        ...parameterDefault(TIME, 'now', undefined)(good),
      }),
    },
    nearMisses: {
      'a quote in a default': sized({ ...STRING, default: `it's "a" \\d` }),
      'the same word as the default of a plain string': lampWith({ start: { ...STRING, default: 'now' } }, {}, V31),
    },
  },

  'default-outside-enum': {
    cases: {
      'a default that its enum lacks': withDefault(strings('s', 'm'), 'l', 's'),
      'a default that its named enum lacks': good =>
        lampWith({ size: ref('Size') }, { Size: { ...strings('s', 'm'), default: good ? 's' : 'l' } }),
      "a default that a parameter's enum lacks": parameterDefault(strings('s', 'm'), 'l', 's'),
      'a number as the default of an enum of digits': withDefault(strings('1', '2'), 1, '1'),
    },
    nearMisses: {
      'a default of a list of enums': sized(list(strings('s', 'm'), { default: ['s'] })),
    },
  },

  'default-on-union': {
    cases: {
      'a default of a union': withDefault({ oneOf: [STRING, INTEGER] }, 's', undefined),
      'a number as the default of a union': withDefault({ anyOf: [STRING, INTEGER] }, 1, undefined),
    },
    nearMisses: {
      'a default of a named union that is no property': named({ Size: { oneOf: [STRING, INTEGER], default: 's' } }),
    },
  },

  'default-on-object': {
    cases: {
      'a default of an object': withDefault(BULB, { lumens: 1 }, undefined),
    },
    nearMisses: {
      'a default of a free object': sized({ type: 'object', default: { lumens: 1 } }),
      'a default of a named object that is no property': named({ Bulb: { ...BULB, default: { lumens: 1 } } }),
    },
  },

  'default-beside-reference': {
    cases: {
      'a default beside a reference to an object': property(
        { allOf: [ref('Bulb')], default: { lumens: 1 } },
        ref('Bulb'),
        {
          Bulb: BULB,
        },
      ),
    },
    nearMisses: {
      'a default beside a reference to an enum': sized(
        { allOf: [ref('Size')], default: 's' },
        { Size: strings('s', 'm') },
      ),
    },
  },

  'default-without-type': {
    cases: {
      'a default of a schema without a type': property({ default: 's' }, { ...STRING, default: 's' }),
      'a default of a parameter without a type': good =>
        withParameters(query('size', { ...(good && STRING), default: 's' })),
    },
    nearMisses: {
      'a default of a named schema without a type': named({ Size: { default: 's' } }),
    },
  },

  'default-on-list': {
    cases: {
      'a default of a list of unions': withDefault(list({ oneOf: [STRING, INTEGER] }), ['s'], undefined),
    },
    nearMisses: {
      'a default of a list of strings': sized(list(STRING, { default: ['s'] })),
    },
  },

  'null-default': {
    cases: {
      'null as the default of a wrapped object': property(
        { allOf: [ref('Bulb')], nullable: true, default: null },
        { allOf: [ref('Bulb')], nullable: true },
        { Bulb: BULB },
      ),
    },
    nearMisses: {
      'null as the default of a string': sized({ ...STRING, nullable: true, default: null }),
    },
  },

  'plain-default': {
    cases: {
      'a valid default of a time': withDefault(TIME, '2020-01-01T10:00:00Z', undefined),
      'a default of an enum with named values': withDefault(
        { ...strings('s', 'm'), 'x-enum-varnames': ['Small', 'Medium'] },
        's',
        undefined,
      ),
    },
    nearMisses: {
      'a valid default of an integer': sized({ ...INTEGER, default: 1 }),
    },
  },

  'misfit-in-default': {
    cases: {
      'a default that leaves out a property with a default': property(
        object({ watts: { ...INTEGER, default: 40 } }, { default: {} }),
        object({ watts: { ...INTEGER, default: 40 } }),
      ),
      'a default that lists a value which its enum lacks': property(
        list(strings('s', 'm'), { default: ['l'] }),
        list(strings('s', 'm')),
      ),
    },
    nearMisses: {
      'a default that is an empty list of enums': sized(list(strings('s', 'm'), { default: [] })),
    },
  },
};
