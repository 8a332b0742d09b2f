import { DATE, GAS, property, sized, TIME } from '../makers.js';
import {
  FORM,
  INTEGER,
  LAMP,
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
  takes,
  V31,
  withParameters,
} from '../parts.js';

const asNamed = (bad, cured) => good => named({ Size: good ? cured : bad });

const asParameter = (bad, cured) => good => withParameters(query('size', good ? cured : bad));

const LONG_ENUM = { ...INTEGER, enum: [1, 2 ** 40] };

export default {
  'constant-object': {
    cases: {
      'an open object of one constant': good =>
        named(
          {
            Lamp: object({ kind: good ? strings('gas') : { ...STRING, const: 'gas' } }, { additionalProperties: true }),
          },
          V31,
        ),
    },
    nearMisses: {
      'a closed object of one constant': named({ Lamp: object({ kind: { ...STRING, const: 'gas' } }) }, V31),
    },
  },

  'enum-with-format': {
    cases: {
      'an enum of dates': property({ ...DATE, enum: ['2020-01-01'] }, strings('2020-01-01')),
      'an enum of times': property({ ...TIME, enum: ['2020-01-01T10:00:00Z'] }, strings('2020-01-01T10:00:00Z')),
      'a named enum of UUIDs': good => named({ Unit: { ...strings('a', 'b'), ...(!good && { format: 'uuid' }) } }),
      'an inline enum of UUIDs': property({ ...strings('a', 'b'), format: 'uuid' }, strings('a', 'b')),
      'a named enum of dates': asNamed({ ...DATE, enum: ['2020-01-01'] }, strings('2020-01-01')),
      'an enum of dates as a parameter': asParameter({ ...DATE, enum: ['2020-01-01'] }, strings('2020-01-01')),
    },
    nearMisses: {
      'an enum of host names': sized({ ...strings('a.example', 'b.example'), format: 'hostname' }),
    },
  },

  'words-in-number-enum': {
    cases: {
      'strings in an integer enum': property({ type: 'integer', enum: ['s', 'm'] }, strings('s', 'm')),
      'strings in a named integer enum': good =>
        named({ Size: { type: good ? 'string' : 'integer', enum: ['s', 'm'] } }),
      'strings in the integer enum of a parameter': asParameter(
        { type: 'integer', enum: ['s', 'm'] },
        strings('s', 'm'),
      ),
    },
    nearMisses: {
      'digits in an integer enum': sized({ type: 'integer', enum: ['1', '2'] }),
    },
  },

  'enum-on-list': {
    cases: {
      'an enum on a list in a form': good =>
        saving(
          takes(object({ rooms: good ? list(strings('hall', 'den')) : list(STRING, { enum: ['hall', 'den'] }) }), FORM),
        ),
      'an enum on a list': property(list(STRING, { enum: ['s', 'm'] }), list(strings('s', 'm'))),
      'an enum on a named list': asNamed(list(STRING, { enum: ['s', 'm'] }), list(strings('s', 'm'))),
    },
    nearMisses: {
      'a list of lists of enums': sized(list(list(strings('s', 'm')))),
    },
  },

  'enum-on-object': {
    cases: {
      'an enum on an object': property({ type: 'object', enum: ['s', 'm'] }, strings('s', 'm')),
      'an enum on a named object': asNamed({ type: 'object', enum: ['s', 'm'] }, strings('s', 'm')),
    },
    nearMisses: {
      'a map of enums': sized({ type: 'object', additionalProperties: strings('s', 'm') }),
    },
  },

  'mixed-enum': {
    cases: {
      'numbers that differ in a point': good => named({ Unit: { type: 'number', ...(!good && { enum: [1.5, 15] }) } }),
      'an enum of two types': property({ type: 'string', enum: ['s', 2] }, strings('s', '2')),
      'booleans in a string enum': property({ type: 'string', enum: [true, false] }, strings('true', 'false')),
      'an enum of fractions': property({ type: 'number', enum: [0.5, 1.5] }, { type: 'number' }),
    },
    nearMisses: {
      'numbers in a string enum': sized({ type: 'string', enum: [1, 2] }),
      'a boolean enum': sized({ type: 'boolean', enum: [true] }),
    },
  },

  'long-enum': {
    cases: {
      'an enum of long numbers': property(
        { ...INTEGER, enum: [1, 2 ** 40] },
        { ...INTEGER, format: 'int64', enum: [1, 2 ** 40] },
      ),
      'a named enum of long numbers': asNamed(LONG_ENUM, { ...LONG_ENUM, format: 'int64' }),
    },
    nearMisses: {
      'an enum of long numbers as a parameter': withParameters(query('size', LONG_ENUM)),
    },
  },

  'enum-of-null': {
    cases: {
      'an enum of null alone': property({ ...STRING, nullable: true, enum: [null] }, { ...STRING, nullable: true }),
      'a named enum of null alone': good =>
        named({ Unit: { ...STRING, nullable: true, ...(!good && { enum: [null] }) } }),
      'an enum of null with the type null': property({ type: 'null', enum: [null] }, STRING, {}, V31),
    },
    nearMisses: {
      'an enum of null alone as a parameter': withParameters(
        query('size', { ...STRING, nullable: true, enum: [null] }),
      ),
      'an enum of null as one of two responses': saving({
        responses: { 200: response({ ...STRING, nullable: true, enum: [null] }), 400: response(LAMP) },
      }),
    },
  },

  'yaml-boolean-in-enum': {
    cases: {
      'unquoted YAML booleans in an enum': {
        make: good => `components: {schemas: {Power: {type: string, enum: ${good ? "['on', 'off']" : '[on, off]'}}}}`,
        keeps: [/["']off["']/],
      },
    },
    nearMisses: {
      'words in an enum that only start like booleans': named({ Power: strings('online', 'offline') }),
    },
  },

  'boolean-enum': {
    cases: {
      'a boolean constant': property({ type: 'boolean', const: true }, { type: 'boolean' }, {}, V31),
    },
    nearMisses: {
      'a boolean with a default': lampWith({ lit: { type: 'boolean', default: true } }, {}, V31),
    },
  },

  'loose-enum': {
    cases: {
      'a union with a constant that has no type': property(
        { oneOf: [{ const: 'none' }, ref('Gas')] },
        { oneOf: [STRING, ref('Gas')] },
        { Gas: GAS },
        V31,
      ),
    },
    nearMisses: {
      'a constant as a property': lampWith({ kind: { ...STRING, const: 'gas' } }, {}, V31),
    },
  },

  'number-enum': {
    cases: {
      'a constant number as a header': good => ({
        ...V31,
        ...withParameters(parameter('header', 'X-Version', { ...INTEGER, ...(!good && { const: 2 }) })),
      }),
    },
    nearMisses: {
      'an enum of integers': sized({ ...INTEGER, enum: [1, 2] }),
    },
  },
};
