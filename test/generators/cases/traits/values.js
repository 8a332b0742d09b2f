import { DATE, GAS, property, sized } from '../makers.js';
import {
  BULB,
  content,
  FORM,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  MULTIPART,
  object,
  parameter,
  query,
  ref,
  saving,
  serving,
  STRING,
  takes,
  V31,
  withParameters,
} from '../parts.js';

const header = schema => good => withParameters(parameter('header', 'X-When', good ? STRING : schema));

export default {
  'misplaced-value': {
    cases: {
      'a header of lists': header(list(STRING)),
      'a header of objects': header(LAMP),
    },
    nearMisses: {
      'a field that is a text or a number': saving(takes(object({ size: { oneOf: [STRING, INTEGER] } }), FORM)),
      'a header that may be null': withParameters(parameter('header', 'X-When', { type: 'string', nullable: true })),
      'an object in the query': withParameters(query('filter', LAMP)),
    },
  },

  'formatted-string': {
    cases: {
      'a union with a date': property({ oneOf: [DATE, INTEGER] }, { oneOf: [STRING, INTEGER] }),
      'a union with a URI': property(
        { anyOf: [{ type: 'string', format: 'uri' }, INTEGER] },
        { anyOf: [STRING, INTEGER] },
      ),
      'a union with a time': property(
        { oneOf: [{ type: 'string', format: 'date-time' }, INTEGER] },
        { oneOf: [STRING, INTEGER] },
      ),
      'a header of dates': header({ type: 'string', format: 'date' }),
      'a union with a file': property(
        { oneOf: [{ ...STRING, format: 'binary' }, ref('Gas')] },
        { oneOf: [STRING, ref('Gas')] },
        { Gas: GAS },
      ),
    },
    nearMisses: {
      'a union of scalars': sized({ oneOf: [STRING, INTEGER] }),
      'a union with a UUID': sized({ oneOf: [{ type: 'string', format: 'uuid' }, INTEGER] }),
      'a union with a constrained UUID': sized({
        oneOf: [{ type: 'string', format: 'uuid', maxLength: 36 }, list(STRING)],
      }),
      'a union with a free object': sized({ oneOf: [{ type: 'object' }, STRING] }),
      'a union with a map': sized({ oneOf: [{ type: 'object', additionalProperties: STRING }, STRING] }),
      'a union of two strings': sized({
        oneOf: [
          { ...STRING, maxLength: 1 },
          { ...STRING, minLength: 5 },
        ],
      }),
      'a union in the query': withParameters(query('filter', { oneOf: [STRING, INTEGER] })),
    },
  },

  'untyped-value': {
    cases: {
      'any value or null': property({ anyOf: [{}, { type: 'null' }] }, {}, {}, V31),
      'an untyped field in a form that is not multipart': good =>
        saving(takes(object({ bulb: good ? STRING : {} }), FORM)),
      'a form with an untyped field': good => saving(takes(object({ bulb: good ? STRING : {} }), MULTIPART)),
      'a header without a type': header({}),
    },
    nearMisses: {
      'a read-only part without a type': saving(takes(object({ name: STRING, size: { readOnly: true } }), MULTIPART)),
      'a part without a type in a form beside JSON': saving(
        { requestBody: { content: { ...content(ref('Upload'), MULTIPART).content, ...content(ref('Bulb')).content } } },
        { Upload: object({ name: STRING, size: {} }), Bulb: BULB },
      ),
      'a form with a file in its URL encoding': saving(
        takes(object({ photo: { type: 'string', format: 'binary' } }), FORM),
      ),
      'a note in an allOf': sized({ allOf: [ref('Bulb'), { description: 'Lit' }] }, { Bulb: BULB }),
      'any value or null in a shared body that nothing uses': {
        ...V31,
        ...saving({}, undefined, { requestBodies: { Spare: content({ anyOf: [{}, { type: 'null' }] }) } }),
      },
    },
  },

  'null-value': {
    cases: {
      'a property of null alone': property({ type: 'null' }, { type: ['string', 'null'] }, {}, V31),
      'a property that is a constant of null': property({ type: 'null', const: null }, STRING, {}, V31),
    },
    nearMisses: {
      'null in a union': lampWith({ size: { anyOf: [STRING, { type: 'null' }] } }, {}, V31),
      'null alone in an internal operation': {
        ...V31,
        ...serving({ 'get /lamps': {}, 'post /bulbs': { 'x-internal': true, ...takes({ type: 'null' }) } }),
      },
      'a constant of null without a type': lampWith({ size: { const: null } }, {}, V31),
    },
  },

  'untyped-object': {
    cases: {
      'a form that is not typed as an object': good =>
        saving(takes({ ...(good && { type: 'object' }), properties: { watts: INTEGER } }, FORM)),
      'a multipart form that is not typed as an object': good =>
        saving(takes(ref('Lamp'), MULTIPART), {
          Lamp: { ...(good && { type: 'object' }), properties: { watts: INTEGER } },
        }),
    },
    nearMisses: {
      'a form that is a string': saving(takes(STRING, FORM)),
    },
  },

  'unusual-format': {
    cases: {
      'a decimal as a response': good => saving(gives({ ...STRING, ...(!good && { format: 'decimal' }) })),
    },
    nearMisses: {
      'a host name': sized({ ...STRING, format: 'hostname' }),
    },
  },

  'content-keyword': {
    cases: {
      'a union with a string of octets': property(
        { oneOf: [{ ...STRING, contentMediaType: 'application/octet-stream' }, INTEGER] },
        { oneOf: [STRING, INTEGER] },
        {},
        V31,
      ),
    },
    nearMisses: {
      'a string of HTML': lampWith({ manual: { ...STRING, contentMediaType: 'text/html' } }, {}, V31),
    },
  },

  'unusual-bound': {
    cases: {
      'an integer with a huge bound': property({ ...INTEGER, maximum: 1e300 }, INTEGER),
    },
    nearMisses: {
      'an integer with a bound of 32 bits': sized({ ...INTEGER, maximum: 2 ** 31 - 1 }),
    },
  },

  'foreign-constraint': {
    cases: {
      'a string with a factor': property({ ...STRING, multipleOf: 2 }, STRING),
    },
    nearMisses: {
      'a string with a length': sized({ ...STRING, maxLength: 9 }),
    },
  },
};
