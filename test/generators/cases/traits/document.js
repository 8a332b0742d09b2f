import { property } from '../makers.js';
import {
  content,
  gives,
  LAMP,
  lampWith,
  named,
  object,
  query,
  ref,
  saving,
  STRING,
  V31,
  withParameters,
} from '../parts.js';

export default {
  'unsupported-version': {
    cases: {
      'a description in 3.2': good => ({ openapi: good ? '3.1.0' : '3.2.0', ...saving({}) }),
      'a description in 2.0': good =>
        good
          ? saving(gives(ref('Lamp')), { Lamp: LAMP })
          : {
              swagger: '2.0',
              ...saving({ responses: { 200: { description: 'Done', schema: { $ref: '#/definitions/Lamp' } } } }),
              definitions: { Lamp: LAMP },
            },
    },
    nearMisses: {
      'a description in 3.1': { ...V31, ...saving({}) },
    },
  },

  'invalid-component-key': {
    cases: {
      'a schema with brackets in its name': good => named({ [good ? 'PageLamp' : 'Page[Lamp]']: LAMP }),
      'a security scheme with a space in its name': good => {
        const name = good ? 'ApiKey' : 'Api key';
        return saving({ security: [{ [name]: [] }] }, undefined, {
          securitySchemes: { [name]: { type: 'apiKey', in: 'header', name: 'X-Key' } },
        });
      },
      'a shared parameter with a $ in its name': good =>
        saving({ parameters: [{ $ref: `#/components/parameters/${good ? 'top' : '$top'}` }] }, undefined, {
          parameters: { [good ? 'top' : '$top']: query('top') },
        }),
      'a shared body with a + in its name': good =>
        saving({ requestBody: { $ref: `#/components/requestBodies/${good ? 'Draft' : 'Draft+'}` } }, undefined, {
          requestBodies: { [good ? 'Draft' : 'Draft+']: content(LAMP) },
        }),
    },
    nearMisses: {
      'a schema that starts with an underscore': named({ _links: LAMP, Bulb: object({ links: ref('_links') }) }),
    },
  },

  'extension-among-paths': {
    cases: {
      'an extension under paths': good =>
        good ? { ...saving({}), 'x-base': '/v2' } : { paths: { ...saving({}).paths, 'x-base': '/v2' } },
    },
    nearMisses: {
      'an extension on a path item': { paths: { '/lamps': { 'x-base': '/v2', get: {} } } },
    },
  },

  'comment-end-in-description': {
    cases: {
      "a comment end in an operation's description": good =>
        saving({ description: good ? 'Saves *&#47; all' : 'Saves */ all' }),
      "a comment end in a parameter's description": good =>
        withParameters(query('room', STRING, { description: good ? 'Any' : 'Any */ one' })),
      "a comment end in a body's description": good =>
        saving({ requestBody: { ...content(ref('Lamp')), description: good ? 'Any' : 'Any */ one' } }, { Lamp: LAMP }),
      'a comment end in a description': property(
        { ...STRING, description: 'Any */ one' },
        { ...STRING, description: 'Any one' },
      ),
      "a comment end in a schema's description": good =>
        named({ Lamp: { ...LAMP, description: good ? 'Any one' : 'Any */ one' } }),
    },
    nearMisses: {
      'a comment end in a summary': saving({ summary: 'Saves */ all' }),
      "a comment end in the API's description": {
        ...saving({}),
        info: { title: 'Lamps', version: '1', description: 'Any */ one' },
      },
      'a backslash in a description': lampWith({ size: { ...STRING, description: 'In C:\\users\\x' } }),
    },
  },
};
