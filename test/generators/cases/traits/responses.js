import { JSON_TYPE } from '../makers.js';
import { BULB, gives, INTEGER, LAMP, list, object, ref, response, saving, STRING, strings, V31 } from '../parts.js';

const PARSED = { 'openapi-python-client': [/response\.json\(\)/] };

const faulting = (schema, schemas) =>
  saving({ responses: { 400: { $ref: '#/components/responses/Fault' } } }, schemas, {
    responses: { Fault: response(schema) },
  });

const inFault = inner => good =>
  good ? faulting(object({ cause: ref('Cause') }), { Cause: inner }) : faulting(object({ cause: inner }));

const withHeaders = (...names) =>
  saving({
    responses: {
      204: { description: 'Done', headers: Object.fromEntries(names.map(name => [name, { schema: STRING }])) },
    },
  });

export default {
  'unknown-status': {
    cases: {
      'a status that is no code': good => saving({ responses: { [good ? 200 : 'ok']: { description: 'Done' } } }),
    },
    nearMisses: {
      'a range of statuses, and a default': saving({
        responses: { '2XX': { description: 'Done' }, default: { description: 'Failed' } },
      }),
    },
  },

  'unsupported-response': {
    cases: {
      'an object as a response that is only XML': {
        make: good =>
          saving({
            responses: {
              200: response(LAMP, 'application/xml', ...(good ? [JSON_TYPE] : [])),
              404: { description: 'Gone' },
            },
          }),
        keeps: PARSED,
      },
      'an object as a response of any type, beside an empty one': {
        make: good =>
          saving({ responses: { 200: response(LAMP, good ? JSON_TYPE : '*/*'), 404: { description: 'Gone' } } }),
        keeps: PARSED,
      },
      'an object as a response of any type': {
        make: good => saving(gives(LAMP, good ? JSON_TYPE : '*/*')),
        keeps: PARSED,
      },
      'a list as an XML response': {
        make: good => saving(gives(list(STRING), good ? JSON_TYPE : 'application/xml')),
        keeps: PARSED,
      },
      'a file as a response of its own type': {
        make: good =>
          saving(gives({ ...STRING, format: 'binary' }, good ? 'application/octet-stream' : 'application/pdf')),
        keeps: { 'openapi-python-client': [/response_200 = File/] },
      },
    },
    nearMisses: {
      'a response of a type that ends in +json': saving(gives(LAMP, 'application/hal+json')),
      'a binary response': saving(gives({ ...STRING, format: 'binary' }, 'application/octet-stream')),
      'a text response': saving(gives(STRING, 'text/csv')),
    },
  },

  'twin-media-types': {
    cases: {
      'a response of two XML types': good =>
        saving(gives(ref('Lamp'), JSON_TYPE, 'application/xml', ...(good ? [] : ['text/xml'])), { Lamp: LAMP }),
      'a response of two YAML types': good =>
        saving(gives(ref('Lamp'), JSON_TYPE, 'application/yaml', ...(good ? [] : ['text/yaml'])), { Lamp: LAMP }),
    },
    nearMisses: {
      'a response of two JSON types': saving(
        gives(ref('Lamp'), JSON_TYPE, 'text/json', 'application/json; charset=utf-8'),
        { Lamp: LAMP },
      ),
    },
  },

  'inline-union-response': {
    cases: {
      'a union as an XML response': good => {
        const union = { oneOf: [ref('Lamp'), ref('Bulb')] };
        return saving(gives(good ? ref('Light') : union, JSON_TYPE, 'text/xml'), {
          Lamp: LAMP,
          Bulb: BULB,
          ...(good && { Light: union }),
        });
      },
      'an open object as a YAML response': good =>
        saving(gives(good ? ref('Lamp') : { ...LAMP, additionalProperties: true }, JSON_TYPE, 'text/yaml'), {
          Lamp: LAMP,
        }),
      'a union as a HAL response': good => {
        const union = { oneOf: [ref('Lamp'), ref('Bulb')] };
        return saving(gives(good ? ref('Light') : union, 'application/hal+json'), {
          Lamp: LAMP,
          Bulb: BULB,
          ...(good && { Light: union }),
        });
      },
    },
    nearMisses: {
      'a union as a JSON response': saving(gives({ oneOf: [ref('Lamp'), ref('Bulb')] }), { Lamp: LAMP, Bulb: BULB }),
    },
  },

  'structured-text-response': {
    cases: {
      'a number as a text response': good => saving(gives(good ? STRING : INTEGER, 'text/plain')),
      'an enum as a text response': good => saving(gives(good ? STRING : strings('lit', 'dark'), 'text/plain')),
      'an object as a text response, beside a shared empty one': good =>
        saving(
          {
            responses: {
              200: response(LAMP, good ? JSON_TYPE : 'text/plain'),
              404: { $ref: '#/components/responses/Gone' },
            },
          },
          undefined,
          { responses: { Gone: { description: 'Gone' } } },
        ),
      'a file as the default response, beside an object of any type': {
        make: good =>
          saving({
            responses: {
              400: response(LAMP, good ? JSON_TYPE : '*/*'),
              default: response({ ...STRING, format: 'binary' }, good ? 'application/octet-stream' : 'image/*'),
            },
          }),
        keeps: { 'openapi-python-client': [/response_400 = \w+\.from_dict/] },
      },
      'a structured text response beside JSON without a schema': good =>
        saving({
          responses: {
            200: response(LAMP, 'text/plain'),
            400: { description: 'Wrong', content: { 'application/json': good ? { schema: STRING } : {} } },
          },
        }),
      'a structured text response beside empty content': good =>
        saving({
          responses: { 200: { description: 'Done', ...(!good && { content: {} }) }, 400: response(LAMP, 'text/plain') },
        }),
    },
    nearMisses: {
      'two successes with different schemas': saving(
        { responses: { 200: response(ref('Lamp')), 202: response(ref('Bulb')) } },
        { Lamp: LAMP, Bulb: BULB },
      ),
      'a number as a text response, beside an empty one': saving({
        responses: { 200: response(INTEGER, 'text/plain'), 404: { description: 'Gone' } },
      }),
    },
  },

  'inline-type-in-response': {
    cases: {
      'an inline enum in a shared response': inFault(strings('dim', 'dead')),
      'an inline union in a shared response': inFault({ oneOf: [STRING, INTEGER] }),
      'an inline open object in a shared response': inFault({ ...LAMP, additionalProperties: true }),
      'an inline enum in an XML response': good => {
        const xml = response(object({ cause: good ? ref('Cause') : strings('dim', 'dead') }), 'application/xml');
        const content = { ...response(STRING, JSON_TYPE).content, ...xml.content };
        return saving(
          { responses: { 200: { ...xml, content } } },
          good ? { Cause: strings('dim', 'dead') } : undefined,
        );
      },
    },
    nearMisses: {
      'an inline object in a shared response': faulting(object({ cause: LAMP })),
      'a list of enums as a shared response': faulting(list(strings('dim', 'dead'))),
      'a string or null in a shared response': {
        ...faulting(object({ cause: { anyOf: [STRING, { type: 'null' }] } })),
        ...V31,
      },
    },
  },

  'header-collision': {
    cases: {
      'two spellings of a header': good => withHeaders('X-Room', ...(good ? [] : ['x_room'])),
    },
    nearMisses: {
      'two headers': withHeaders('X-Room', 'X-Floor'),
    },
  },
};
