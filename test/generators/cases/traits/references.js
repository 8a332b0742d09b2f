import { inResponse, inUnused } from '../makers.js';
import { BULB, LAMP, lampWith, named, ref, response, saving, STRING } from '../parts.js';

const IN_LIBRARY = { $ref: './library.yaml#/components/schemas/Bulb' };

const LIBRARY = {
  'library.yaml': JSON.stringify({
    openapi: '3.0.3',
    info: { title: 'Bulbs', version: '1' },
    paths: {},
    ...named({ Bulb: BULB }),
  }),
};

export default {
  'broken-reference': {
    cases: {
      'a reference that leads nowhere': good => lampWith({ part: ref(good ? 'Bulb' : 'Gone') }, { Bulb: BULB }),
      "a reference with another version's prefix": good =>
        lampWith({ part: good ? ref('Bulb') : { $ref: '#/definitions/Bulb' } }, { Bulb: BULB }),
      'a reference that leads nowhere and that nothing uses': inUnused(ref('Gone'), STRING),
    },
    nearMisses: {
      'a reference to an alias': lampWith({ part: ref('Spare') }, { Spare: ref('Bulb'), Bulb: BULB }),
    },
  },

  'response-refers-to-schema': {
    cases: {
      'a response that refers to a schema': good =>
        saving({ responses: { 200: good ? response(ref('Lamp')) : ref('Lamp') } }, { Lamp: LAMP }),
      'a shared response that refers to a schema and that nothing uses': good =>
        saving({}, { Lamp: LAMP }, { responses: { Found: good ? response(ref('Lamp')) : ref('Lamp') } }),
    },
    nearMisses: {
      'a response that refers to a shared one': saving(
        { responses: { 200: { $ref: '#/components/responses/Found' } } },
        undefined,
        { responses: { Found: response(LAMP) } },
      ),
    },
  },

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
    },
  },
};
