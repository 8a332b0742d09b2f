import { GAS, OIL, property, sized } from '../makers.js';
import {
  BULB,
  FORM,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  MULTIPART,
  named,
  object,
  query,
  ref,
  saving,
  STRING,
  takes,
  V31,
  withParameters,
} from '../parts.js';

const unionWithListOf = format =>
  property({ oneOf: [list({ ...STRING, format }), STRING] }, { oneOf: [list(STRING), STRING] });

export default {
  'list-without-items': {
    cases: {
      'a list without items': property({ type: 'array' }, list(STRING)),
      'a list without items in 3.1': property({ type: 'array' }, list(STRING), {}, V31),
    },
    nearMisses: {
      'a list of any values': sized(list({})),
      'a list without items in a member that is not read': named(
        { Lamp: { allOf: [ref('Gas'), { oneOf: [object({ parts: { type: 'array' } }), OIL] }] }, Gas: GAS },
        V31,
      ),
    },
  },

  'list-with-properties': {
    cases: {
      'a list with properties': good =>
        named({ Lamps: list(ref('Lamp'), good ? {} : { properties: { count: INTEGER } }), Lamp: LAMP }),
      'a list property with properties': property(
        list(ref('Bulb'), { properties: { count: INTEGER } }),
        list(ref('Bulb')),
        { Bulb: BULB },
      ),
    },
    nearMisses: {
      'a list of strings with properties': sized(list(STRING, { properties: { count: INTEGER } })),
      'an object with items': sized({ type: 'object', items: STRING }),
    },
  },

  'string-with-properties': {
    cases: {
      'a string with properties': property({ ...STRING, properties: { count: INTEGER } }, STRING),
      'a string parameter with properties': good =>
        withParameters(query('room', good ? STRING : { ...STRING, properties: { name: STRING } })),
    },
    nearMisses: {
      'a string with no properties': sized({ ...STRING, properties: {} }),
    },
  },

  'list-with-additional-properties': {
    cases: {
      'a list with additional properties': property(list(STRING, { additionalProperties: true }), list(STRING)),
    },
    nearMisses: {
      'properties beside typed additional ones': named({
        Lamp: object({ watts: INTEGER }, { additionalProperties: STRING }),
      }),
      'a list without additional properties': sized(list(STRING, { additionalProperties: false })),
    },
  },

  'unique-items': {
    cases: {
      'a set in a form': good =>
        saving(takes(object({ rooms: list(STRING, good ? {} : { uniqueItems: true }) }), FORM)),
      'a union with a set': good =>
        named({ Lamp: { oneOf: [list(STRING, good ? {} : { uniqueItems: true }), STRING] } }),
      'a set of objects as a body': good =>
        saving(takes(list(ref('Lamp'), good ? {} : { uniqueItems: true })), { Lamp: LAMP }),
    },
    nearMisses: {
      'a set as a property': sized(list(STRING, { uniqueItems: true })),
      'a list of unique objects': sized(list(ref('Bulb'), { uniqueItems: true }), { Bulb: BULB }),
    },
  },

  'list-of': {
    cases: {
      'a union with a list of lists': property({ oneOf: [list(list(INTEGER)), STRING] }, { oneOf: [list({}), STRING] }),
      'a response that is a union with a list of lists': good =>
        saving(gives({ oneOf: [list(good ? {} : list(INTEGER)), STRING] })),
      'a list of lists of objects as a body': good =>
        saving(takes(list(good ? object({ row: list(ref('Lamp')) }) : list(ref('Lamp')))), { Lamp: LAMP }),
      'a form that is a list': good => saving(takes(good ? LAMP : list(ref('Bulb')), MULTIPART), { Bulb: BULB }),
      'a union with a list of UUIDs': property(
        { oneOf: [list({ ...STRING, format: 'uuid' }), STRING] },
        { oneOf: [list(STRING), STRING] },
      ),
      'a union with a list of dates': unionWithListOf('date'),
      'a union with a list of times': unionWithListOf('date-time'),
      'a union with a list of files': unionWithListOf('binary'),
      'a union with a list of URIs': unionWithListOf('uri'),
    },
    nearMisses: {
      'a union with a list': sized({ oneOf: [list(STRING), STRING] }),
      'a union of two lists': sized({ oneOf: [list(STRING), list(INTEGER)] }),
      'a union with a list whose items refer into a path': saving(
        gives({
          oneOf: [
            list({ $ref: '#/paths/~1lamps/post/responses/200/content/application~1json/schema/oneOf/1' }),
            list(INTEGER),
          ],
        }),
      ),
      'a list of lists of objects': sized(list(list(ref('Bulb'))), { Bulb: BULB }),
      'a map of lists of objects': sized({ type: 'object', additionalProperties: list(ref('Bulb')) }, { Bulb: BULB }),
      'a form with a nested object': saving(takes(object({ bulb: BULB }), MULTIPART)),
      'a list of maps after another list': lampWith(
        { parts: { anyOf: [list(ref('Gas')), list({ type: 'object', additionalProperties: true })] } },
        { Gas: GAS },
        V31,
      ),
    },
  },

  'map-of': {
    cases: {
      'an anyOf with a map': property(
        { anyOf: [{ type: 'object', additionalProperties: true }, STRING] },
        { anyOf: [{ type: 'object' }, STRING] },
      ),
    },
    nearMisses: {
      'a map as a property': sized({ type: 'object', additionalProperties: INTEGER }),
      'a map in a union of all types': sized({
        anyOf: [
          ...['string', 'number', 'integer', 'boolean'].map(type => ({ type })),
          list({}),
          { type: 'object', additionalProperties: true },
        ],
      }),
    },
  },

  'open-object': {
    cases: {
      'properties beside additional maps': good =>
        named({
          Lamp: { ...LAMP, ...(!good && { additionalProperties: { type: 'object', additionalProperties: INTEGER } }) },
        }),
    },
    nearMisses: {
      'a closed object': named({ Lamp: { ...LAMP, additionalProperties: false } }),
    },
  },

  'object-with-list': {
    cases: {
      'an object with a list in the query': good =>
        withParameters(good ? query('rooms', list(STRING)) : query('filter', object({ rooms: list(STRING) }))),
    },
    nearMisses: {
      'an object with a list in a deep query': withParameters(
        query('filter', object({ rooms: list(STRING) }), { style: 'deepObject', explode: true }),
      ),
      'an object with a list as a property': sized(object({ rooms: list(STRING) })),
    },
  },

  tuple: {
    cases: {
      'a closed tuple': property(
        { type: 'array', prefixItems: [INTEGER, INTEGER], items: false },
        list(INTEGER, { maxItems: 2 }),
        {},
        V31,
      ),
    },
    nearMisses: {
      'a list of two': lampWith({ size: list(INTEGER, { minItems: 2, maxItems: 2 }) }, {}, V31),
    },
  },

  'items-without-type': {
    cases: {
      'a string with items': property({ ...STRING, items: STRING }, list(STRING)),
    },
    nearMisses: {
      'a list with its type': sized(list(INTEGER)),
    },
  },
};
