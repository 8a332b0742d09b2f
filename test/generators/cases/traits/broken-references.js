import { inUnused } from '../makers.js';
import { BULB, gives, LAMP, lampWith, named, query, ref, response, saving, serving, STRING, V31 } from '../parts.js';

export default {
  'broken-reference': {
    cases: {
      'a reference that leads nowhere': good => lampWith({ part: ref(good ? 'Bulb' : 'Gone') }, { Bulb: BULB }),
      "a reference with another version's prefix": good =>
        lampWith({ part: good ? ref('Bulb') : { $ref: '#/definitions/Bulb' } }, { Bulb: BULB }),
      'a reference that leads nowhere and that nothing uses': inUnused(ref('Gone'), STRING),
      'a response that refers to a schema': good =>
        saving({ responses: { 200: good ? response(ref('Lamp')) : ref('Lamp') } }, { Lamp: LAMP }),
      'a shared response that refers to a schema and that nothing uses': good =>
        saving({}, { Lamp: LAMP }, { responses: { Found: good ? response(ref('Lamp')) : ref('Lamp') } }),
      'a reference without its slash': good =>
        lampWith({ part: good ? ref('Bulb') : { $ref: '#components/schemas/Bulb' } }, { Bulb: BULB }),
    },
    nearMisses: {
      'a reference to an alias': lampWith({ part: ref('Spare') }, { Spare: ref('Bulb'), Bulb: BULB }),
      'a response that refers to a shared one': saving(
        { responses: { 200: { $ref: '#/components/responses/Found' } } },
        undefined,
        { responses: { Found: response(LAMP) } },
      ),
    },
  },

  'anchor-reference': {
    cases: {
      'a reference to an anchor': good =>
        lampWith({ part: good ? ref('Bulb') : { $ref: '#bulb' } }, { Bulb: { $anchor: 'bulb', ...BULB } }, V31),
    },
    nearMisses: {
      'an anchor that no reference names': lampWith({ part: ref('Bulb') }, { Bulb: { $anchor: 'bulb', ...BULB } }, V31),
    },
  },

  'misplaced-reference': {
    cases: {
      'a reference as a description': {
        make: good => saving({ description: good ? 'Saves' : { $ref: 'words.yaml#/save' } }),
        files: { 'words.yaml': 'save: Saves' },
      },
    },
    nearMisses: {
      'a description that speaks of a reference': saving({ description: '$ref: words.yaml' }),
    },
  },

  'aliased-component': {
    cases: {
      'a shared parameter that is an alias': good =>
        saving({ parameters: [{ $ref: `#/components/parameters/${good ? 'Room' : 'Place'}` }] }, undefined, {
          parameters: { Room: query('room'), ...(!good && { Place: { $ref: '#/components/parameters/Room' } }) },
        }),
    },
    nearMisses: {
      'a schema that is an alias': named({ Bulb: BULB, Spare: ref('Bulb') }),
    },
  },

  'borrowed-object': {
    cases: {
      "a $ref to another operation's response": good =>
        serving({
          'get /lamps': { operationId: 'readLamp', ...gives(LAMP) },
          'put /lamps': {
            operationId: 'saveLamp',
            responses: { 200: good ? response(LAMP) : { $ref: '#/paths/~1lamps/get/responses/200' } },
          },
        }),
    },
    nearMisses: {
      'a $ref to a shared response': saving(
        { responses: { 200: { $ref: '#/components/responses/Found' } } },
        undefined,
        { responses: { Found: response(LAMP) } },
      ),
    },
  },
};
