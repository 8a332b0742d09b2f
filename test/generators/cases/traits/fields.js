import { inResponse, inUnused, property, sized } from '../makers.js';
import {
  BULB,
  content,
  INTEGER,
  LAMP,
  lampWith,
  named,
  object,
  query,
  ref,
  response,
  saving,
  serving,
  STRING,
  strings,
  takes,
  V31,
  withParameters,
} from '../parts.js';

const HOLLOW = good => object({ size: good ? STRING : null });

export default {
  'missing-field': {
    cases: {
      'an info without a version': good => ({ ...saving({}), info: { title: 'Lamps', ...(good && { version: '1' }) } }),
      'a response without a description': good => saving({ responses: { 200: good ? { description: 'Done' } : {} } }),
      'a webhook without responses': good => ({
        ...V31,
        ...saving({}),
        webhooks: {
          lit: {
            post: {
              operationId: 'lampLit',
              tags: ['events'],
              'x-internal': true,
              ...(good && { responses: { 204: { description: 'Done' } } }),
            },
          },
        },
      }),
    },
    nearMisses: {
      'a response with an empty description': saving({ responses: { 200: { description: '' } } }),
    },
  },

  'unknown-field': {
    cases: {
      'a field that OpenAPI does not have': good => saving({ [good ? 'x-notes' : 'notes']: 'Saves' }),
      'a field that OpenAPI 3.1 does not have': good => ({
        ...saving({ [good ? 'x-notes' : 'notes']: 'Saves' }),
        ...V31,
      }),
      'const in 3.0': property({ ...STRING, const: 's' }, strings('s')),
      'a keyword that OpenAPI does not have': property({ ...STRING, units: 'cm' }, { ...STRING, 'x-units': 'cm' }),
    },
    nearMisses: {
      'a keyword of its own in 3.1': lampWith({ size: { ...STRING, units: 'cm' } }, {}, V31),
      'an unknown keyword in a property beside a reference': lampWith(
        { part: { ...ref('Bulb'), properties: { size: { ...STRING, colour: 'red' } } } },
        { Bulb: BULB },
      ),
    },
  },

  'null-field': {
    cases: {
      'a property without a schema': property(null, {}),
      'a property without a schema, in a further media type': good =>
        saving({
          responses: {
            200: {
              description: 'Done',
              content: { ...content(LAMP).content, ...content(HOLLOW(good), 'text/csv').content },
            },
          },
        }),
      'a property without a schema, in an unused response': good =>
        saving({}, undefined, { responses: { Found: response(HOLLOW(good)) } }),
      'a property without a schema, in a header': good =>
        saving({ responses: { 200: { description: 'Done', headers: { Lamp: { schema: HOLLOW(good) } } } } }),
    },
    nearMisses: {
      'null as an example': sized({ ...STRING, nullable: true, example: null }),
    },
  },

  'boolean-schema': {
    cases: {
      'true as a property': good => lampWith({ name: STRING, size: good ? {} : true }, {}, V31),
      'false as a property in 3.0': property(false, STRING),
    },
    nearMisses: {
      'false under additionalProperties': named({ Lamp: { ...LAMP, additionalProperties: false } }, V31),
    },
  },

  'mistyped-field': {
    cases: {
      'an empty list as properties': property({ type: 'object', properties: [] }, { type: 'object', properties: {} }),
      'false as required': property({ ...LAMP, required: false }, LAMP),
      'a flag as required': good =>
        named({
          Lamp: good
            ? object({ size: STRING }, { required: ['size'] })
            : object({ size: { ...STRING, required: true } }),
        }),
      'a flag as required in 3.1': property({ ...STRING, required: true }, STRING, {}, V31),
      'a flag as required in a response': inResponse({ ...STRING, required: true }, STRING),
      'a flag as required that nothing uses': inUnused({ ...STRING, required: true }, STRING),
      'a type array in 3.0': property({ type: ['string', 'null'] }, { ...STRING, nullable: true }),
      'a pattern that is a number': property({ ...STRING, pattern: 5 }, { ...STRING, pattern: '5' }),
      'a pattern that is a number in 3.1': property({ ...STRING, pattern: 5 }, STRING, {}, V31),
      'a pattern that is a number in a response': inResponse({ ...STRING, pattern: 5 }, STRING),
      'a pattern that is a number and that nothing uses': inUnused({ ...STRING, pattern: 5 }, STRING),
      'a numeric bound in 3.0': property(
        { ...INTEGER, exclusiveMinimum: 5 },
        { ...INTEGER, minimum: 5, exclusiveMinimum: true },
      ),
      'a flag as a bound in 3.1': good =>
        lampWith(
          { size: { ...INTEGER, ...(good ? { exclusiveMinimum: 5 } : { minimum: 5, exclusiveMinimum: true }) } },
          {},
          V31,
        ),
    },
    nearMisses: {
      'a required name without a property': named({ Lamp: { ...LAMP, required: ['volts'] } }),
      'several types in 3.1': lampWith({ size: { type: ['string', 'integer'] } }, {}, V31),
      'a pattern that Python cannot read': lampWith({ size: { ...STRING, pattern: '^\\p{L}+$' } }),
      'a pattern with a quote': lampWith({ size: { ...STRING, pattern: '^[^"]+$' } }),
      'a numeric bound in 3.1': lampWith({ size: { ...INTEGER, exclusiveMinimum: 5 } }, {}, V31),
    },
  },

  'empty-field': {
    cases: {
      'an empty list of required names': good => named({ Lamp: { ...LAMP, ...(!good && { required: [] }) } }),
      'an enum without values': property(strings(), STRING),
      'an enum without values in 3.1': property(strings(), STRING, {}, V31),
      'an enum without values in a response': inResponse(strings(), STRING),
      'a body without media types': good => saving({ requestBody: { content: good ? content(LAMP).content : {} } }),
    },
    nearMisses: {
      'an enum of one value': lampWith({ size: strings('s') }),
      'a body on a GET': serving({ 'get /lamps': { operationId: 'findLamps', ...takes(LAMP) } }),
    },
  },

  'invalid-value': {
    cases: {
      'an unknown type': property({ type: 'int' }, INTEGER),
      'an unknown type in 3.1': property({ type: 'int' }, INTEGER, {}, V31),
      'an unknown type in a response': inResponse({ type: 'int' }, INTEGER),
      'an unknown type that nothing uses': inUnused({ type: 'int' }, INTEGER),
      'a link to terms that is no URL': good => ({
        ...saving({}),
        info: { title: 'Lamps', version: '1', termsOfService: good ? '/terms' : 'Free to use' },
      }),
    },
    nearMisses: {
      'an unknown format': lampWith({ size: { ...INTEGER, format: 'int' } }),
      'a link to terms with an encoded space': {
        ...saving({}),
        info: { title: 'Lamps', version: '1', termsOfService: '/terms%20of%20use' },
      },
    },
  },

  'repeated-entry': {
    cases: {
      'a required name that is repeated': good =>
        named({ Lamp: { ...LAMP, required: good ? ['watts'] : ['watts', 'watts'] } }),
    },
    nearMisses: {
      'two enums with one value': lampWith({ size: strings('s'), base: strings('s') }),
    },
  },

  'conflicting-field': {
    cases: {
      'an example beside examples': good =>
        withParameters(
          query('room', STRING, { examples: { hall: { value: 'hall' } }, ...(!good && { example: 'hall' }) }),
        ),
      'a bearer scheme with the fields of an API key': good =>
        saving({ security: [{ key: [] }] }, undefined, {
          securitySchemes: {
            key: { type: 'http', scheme: 'bearer', ...(!good && { in: 'header', name: 'Authorization' }) },
          },
        }),
      'a property that is read-only and write-only': property(
        { ...STRING, readOnly: true, writeOnly: true },
        { ...STRING, readOnly: true },
      ),
    },
    nearMisses: {
      'a property that is read-only and not write-only': sized({ ...STRING, readOnly: true, writeOnly: false }),
      'a description beside the $ref of a parameter': {
        ...saving({ parameters: [{ $ref: '#/components/parameters/Room', description: 'Where' }] }, undefined, {
          parameters: { Room: query('room') },
        }),
        ...V31,
      },
    },
  },
};
