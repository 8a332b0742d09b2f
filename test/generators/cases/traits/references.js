import { heir, inResponse, inUnused } from '../makers.js';
import {
  BULB,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  named,
  parameter,
  ref,
  response,
  saving,
  serving,
  STRING,
  V31,
} from '../parts.js';

const IN_LIBRARY = { $ref: './library.yaml#/components/schemas/Bulb' };

const LIBRARY = {
  'library.yaml': JSON.stringify({
    openapi: '3.0.3',
    info: { title: 'Bulbs', version: '1' },
    paths: {},
    ...named({ Bulb: BULB }),
  }),
};

/** An operation whose example is that of another, whose path has a variable. */
function borrowingExample(variable, more) {
  const withExample = hall => parameter('path', 'id', STRING, { examples: { hall } });
  const $ref = `#/paths/~1lamps~1${variable}/get/parameters/0/examples/hall`;
  return {
    ...serving({
      'get /lamps/{id}': { operationId: 'readLamp', parameters: [withExample({ value: 'hall' })] },
      'put /lamps/{id}': { operationId: 'saveLamp', parameters: [withExample({ $ref })] },
    }),
    ...more,
  };
}

export default {
  'reference-to-other-file': {
    cases: {
      'a reference to another file': {
        make: good => lampWith({ part: good ? ref('Bulb') : { $ref: './bulb.yaml#/Bulb' } }, good && { Bulb: BULB }),
        files: { 'bulb.yaml': JSON.stringify({ Bulb: BULB }) },
      },
      'a reference to the components of another description': {
        make: good => lampWith({ part: good ? STRING : IN_LIBRARY }),
        files: LIBRARY,
      },
      'a reference to another file in a response': { make: inResponse(IN_LIBRARY, STRING), files: LIBRARY },
      'a reference to another file that nothing uses': { make: inUnused(IN_LIBRARY, STRING), files: LIBRARY },
      'a reference to a whole file': {
        make: good => lampWith({ part: good ? ref('Bulb') : { $ref: './bulb.yaml' } }, good && { Bulb: BULB }),
        files: { 'bulb.yaml': JSON.stringify(BULB) },
      },
    },
    nearMisses: {
      'a property named $ref': lampWith({ ref: STRING, href: { ...STRING, example: './bulb.yaml#/Bulb' } }),
    },
  },

  'encoded-reference': {
    cases: {
      'a response with a space in its name': good => {
        const name = good ? 'NotFound' : 'Not found';
        return saving(
          { responses: { 404: { $ref: `#/components/responses/${name.replace(' ', '%20')}` } } },
          undefined,
          {
            responses: { [name]: response(LAMP) },
          },
        );
      },
    },
    nearMisses: {
      'a reference to a name with a dot and a dash': lampWith({ part: ref('led.bulb-2') }, { 'led.bulb-2': BULB }),
    },
  },

  'internal-schema-in-use': {
    cases: {
      'an internal schema that is used': good =>
        lampWith({ part: ref('Bulb') }, { Bulb: { ...BULB, ...(!good && { 'x-internal': true }) } }),
    },
    nearMisses: {
      'an internal string that is used': lampWith({ part: ref('Code') }, { Code: { ...STRING, 'x-internal': true } }),
      'an internal schema that is only a base': {
        ...saving(gives(ref('Lamp')), {
          Lamp: heir('Bulb', { watts: INTEGER }),
          Bulb: { ...BULB, 'x-internal': true },
        }),
        isUnused: true,
      },
    },
  },

  'unencoded-reference': {
    cases: {
      'a $ref with braces': good => borrowingExample(good ? '%7Bid%7D' : '{id}'),
      'a $ref with braces in 3.1': good => borrowingExample(good ? '%7Bid%7D' : '{id}', V31),
    },
    nearMisses: {
      'a $ref with encoded braces': borrowingExample('%7Bid%7D'),
    },
  },
};
