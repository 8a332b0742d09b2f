import { chooser, GAS, KIND, OIL, property, sized } from '../makers.js';
import {
  BULB,
  INTEGER,
  lampWith,
  list,
  MULTIPART,
  named,
  object,
  parameter,
  ref,
  saving,
  STRING,
  takes,
  V31,
  withParameters,
} from '../parts.js';

export default {
  'union-of': {
    cases: {
      'a oneOf of plain values as a body': good => saving(takes(good ? {} : { oneOf: [STRING, INTEGER] })),
      'a oneOf inside a oneOf': good =>
        named({
          Lamp: { oneOf: good ? [ref('Gas'), ref('Oil'), ref('Bulb')] : [ref('Fuel'), ref('Bulb')] },
          ...(!good && { Fuel: { oneOf: [ref('Gas'), ref('Oil')] } }),
          Gas: GAS,
          Oil: OIL,
          Bulb: object({ lumens: INTEGER }, { required: ['lumens'] }),
        }),
    },
    nearMisses: {
      'a part that is a number or a list of them': saving(
        takes(object({ size: { oneOf: [INTEGER, list(INTEGER)] } }), MULTIPART),
      ),
      'a oneOf of objects as a body': saving(takes({ oneOf: [ref('Gas'), ref('Oil')] }), { Gas: GAS, Oil: OIL }),
    },
  },

  'type-beside-union': {
    cases: {
      'a type beside a union of strings': property(
        {
          ...STRING,
          oneOf: [
            { ...STRING, maxLength: 9 },
            { ...STRING, minLength: 20 },
          ],
        },
        STRING,
      ),
    },
    nearMisses: {
      'a type beside a union of objects': sized(
        { type: 'object', oneOf: [ref('Gas'), ref('Oil')] },
        { Gas: GAS, Oil: OIL },
      ),
    },
  },

  'object-with-union': {
    cases: {
      'an object with a oneOf, as a member of another': good =>
        lampWith(
          {
            part: {
              oneOf: [
                object({ kind: STRING }, { ...KIND, ...(!good && { oneOf: [ref('Gas'), ref('Oil')] }) }),
                INTEGER,
              ],
            },
          },
          { Gas: GAS, Oil: OIL },
        ),
    },
    nearMisses: {
      'an object with a oneOf, as a property': sized(object({ kind: STRING }, { oneOf: [ref('Gas'), ref('Oil')] }), {
        Gas: GAS,
        Oil: OIL,
      }),
    },
  },

  'empty-union': {
    cases: {
      'an empty union': good => named({ Lamp: { oneOf: good ? [ref('Gas'), ref('Oil')] : [] }, Gas: GAS, Oil: OIL }),
      'an empty union with a discriminator': good =>
        named({ Lamp: good ? chooser() : chooser({ mapping: undefined }, []), Gas: GAS, Oil: OIL }),
      'a union without members in a cookie': good =>
        withParameters(parameter('cookie', 'size', good ? STRING : { oneOf: [] })),
    },
    nearMisses: {
      'a union of one member': sized({ oneOf: [ref('Bulb')] }, { Bulb: BULB }),
    },
  },

  'several-types': {
    cases: {
      'several types as a body': good => ({ ...V31, ...saving(takes(good ? {} : { type: ['string', 'integer'] })) }),
    },
    nearMisses: {
      'a string or null as a body': { ...V31, ...saving(takes({ type: ['string', 'null'] })) },
    },
  },
};
