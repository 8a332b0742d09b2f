import { property, sized } from '../makers.js';
import {
  BULB,
  FORM,
  INTEGER,
  LAMP,
  list,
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

export default {
  'list-without-items': {
    cases: {
      'a list without items': property({ type: 'array' }, list(STRING)),
      'a list without items in 3.1': property({ type: 'array' }, list(STRING), {}, V31),
    },
    nearMisses: {
      'a list of any values': sized(list({})),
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
    },
    nearMisses: {
      'a set as a property': sized(list(STRING, { uniqueItems: true })),
    },
  },

  'unique-objects': {
    cases: {
      'a set of objects as a body': good =>
        saving(takes(list(ref('Lamp'), good ? {} : { uniqueItems: true })), { Lamp: LAMP }),
    },
    nearMisses: {
      'a list of unique objects': sized(list(ref('Bulb'), { uniqueItems: true }), { Bulb: BULB }),
    },
  },

  'nested-list-of-objects': {
    cases: {
      'a list of lists of objects as a body': good =>
        saving(takes(list(good ? object({ row: list(ref('Lamp')) }) : list(ref('Lamp')))), { Lamp: LAMP }),
    },
    nearMisses: {
      'a list of lists of objects': sized(list(list(ref('Bulb'))), { Bulb: BULB }),
      'a map of lists of objects': sized({ type: 'object', additionalProperties: list(ref('Bulb')) }, { Bulb: BULB }),
    },
  },
};
