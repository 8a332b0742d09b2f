import { ROOM, twoOperations } from '../makers.js';
import {
  content,
  INTEGER,
  LAMP,
  list,
  object,
  parameter,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  takes,
  V31,
  withParameters,
} from '../parts.js';

const withWebhook = fields => ({
  ...V31,
  webhooks: { lit: { post: { operationId: 'lampLit', ...fields, responses: { 200: { description: 'Done' } } } } },
});

const listing = (...parameters) => serving({ 'get /lamps': { operationId: 'listLamps', parameters } });

export default {
  'repeated-operation-id': {
    cases: {
      'an operationId that is repeated': {
        make: twoOperations('listLamps', 'listLamps'),
        keeps: { 'openapi-python-client': [/"\/lamps"/, /"\/bulbs"/] },
      },
    },
    nearMisses: {
      'two operations without an operationId': serving({ 'get /lamps': {}, 'get /bulbs': {} }),
    },
  },

  'webhook-with-model': {
    cases: {
      'a webhook that takes a model': good => ({
        ...saving({}, { Lamp: LAMP }),
        ...(good ? V31 : withWebhook({ tags: ['events'], ...takes(ref('Lamp')) })),
      }),
    },
    nearMisses: {
      'a webhook that takes a string': { ...saving({}), ...withWebhook({ tags: ['events'], ...takes(STRING) }) },
    },
  },

  'webhook-shares-tag': {
    cases: {
      "a webhook with an operation's tag": {
        make: good => ({ ...saving({ tags: ['lamps'] }), ...withWebhook({ tags: [good ? 'events' : 'lamps'] }) }),
        keeps: [/["'`]\/lamps/],
        stillFails: ['openapi-generator-spring'],
      },
      'a webhook and an operation without tags': {
        make: good => ({ ...saving({}), ...withWebhook(good && { tags: ['events'] }) }),
        stillFails: ['openapi-generator-spring'],
      },
    },
    nearMisses: {
      'a webhook without a tag, beside an operation with one': { ...saving({ tags: ['lamps'] }), ...withWebhook({}) },
    },
  },

  'repeated-parameter': {
    cases: {
      'a parameter that is repeated': good => withParameters(query('room'), ...(good ? [] : [query('room')])),
      'a parameter that a path item repeats': good => ({
        paths: { '/lamps': { parameters: [query('room'), query(good ? 'floor' : 'room')], get: {} } },
      }),
    },
    nearMisses: {
      "a parameter that overrides its path item's": {
        paths: { '/lamps': { ...ROOM, get: { operationId: 'listLamps', ...ROOM } } },
      },
    },
  },

  'parameter-without-schema': {
    cases: {
      'a parameter without a schema': {
        make: good => withParameters({ name: 'roomname', in: 'query', ...(good && { schema: STRING }) }),
        keeps: [/roomname/],
      },
    },
    nearMisses: {
      'a parameter with content': withParameters({ name: 'room', in: 'query', ...content(STRING) }),
    },
  },

  'shared-parameter-without-schema': {
    cases: {
      'a shared parameter without a schema that nothing uses': good =>
        saving({}, undefined, { parameters: { Room: { name: 'room', in: 'query', ...(good && { schema: STRING }) } } }),
    },
    nearMisses: {
      'a shared parameter that nothing uses': saving({}, undefined, { parameters: { Room: query('room') } }),
    },
  },

  'typed-parameter': {
    cases: {
      'a parameter in 2.0': good =>
        good
          ? withParameters(query('room'))
          : { swagger: '2.0', ...withParameters({ name: 'room', in: 'query', type: 'string' }) },
      'a body in 2.0 that refers to a definition': good =>
        good
          ? saving(takes(ref('Lamp')), { Lamp: LAMP })
          : {
              swagger: '2.0',
              ...withParameters({ name: 'lamp', in: 'body', schema: { $ref: '#/definitions/Lamp' } }),
              definitions: { Lamp: LAMP },
            },
    },
    nearMisses: {
      'a parameter with a schema': withParameters(query('room')),
    },
  },

  'enum-on-joined-list': {
    cases: {
      'an enum on an array parameter that is not exploded': good =>
        withParameters(
          query('rooms', good ? list(strings('hall', 'den')) : list({}, { enum: ['hall', 'den'] }), { explode: false }),
        ),
    },
    nearMisses: {
      'an enum on an array parameter': withParameters(
        query('rooms', list(STRING, { enum: ['hall', 'den'] }), { required: true }),
      ),
      'an enum on a joined list in 3.1': {
        ...withParameters(query('sizes', list(STRING, { enum: ['s', 'm'] }), { explode: false })),
        ...V31,
      },
    },
  },

  'unusual-operation': {
    cases: {
      'a TRACE operation': good => ({
        paths: { '/lamps': { post: {}, ...(!good && { trace: { responses: { 204: { description: 'Done' } } } }) } },
      }),
    },
    nearMisses: {
      'a HEAD operation': { paths: { '/lamps': { head: { responses: { 204: { description: 'Done' } } } } } },
    },
  },

  'any-webhook': {
    cases: {
      'a plain webhook': good => ({ ...saving({ tags: ['lamps'] }), ...withWebhook(good && { 'x-internal': true }) }),
      'a webhook with an extension': good => ({
        ...saving({ tags: ['lamps'] }),
        ...withWebhook({ 'x-internal': good }),
      }),
    },
    nearMisses: {
      'an empty map of webhooks': { ...saving({}), ...V31, webhooks: {} },
    },
  },

  'paged-object-parameter': {
    cases: {
      ...Object.fromEntries(
        ['page', 'offset', 'cursor', 'start', 'after', 'before'].map(name => [
          `an object in the query with the property ${name}`,
          good =>
            good
              ? listing(query(name, INTEGER), query('size', INTEGER))
              : listing(query('pageable', object({ [name]: INTEGER, size: INTEGER }))),
        ]),
      ),
      'a header named page': good =>
        serving({
          'get /lamps': { operationId: 'listLamps', parameters: [parameter('header', good ? 'sheet' : 'page')] },
        }),
    },
    nearMisses: {
      'a page before such an object': listing(query('page', INTEGER), query('pageable', object({ page: INTEGER }))),
      'such an object in a POST': withParameters(query('pageable', object({ page: INTEGER }))),
      'such an object whose page may be null': listing(
        query('pageable', object({ page: { ...INTEGER, nullable: true } })),
      ),
      'an object with a page, beside a path parameter': serving({
        'get /lamps/{id}': {
          operationId: 'listLamps',
          parameters: [parameter('path', 'id'), query('pageable', object({ page: INTEGER }))],
        },
      }),
      'an object with a page, beside a required header': serving({
        'get /lamps': {
          operationId: 'listLamps',
          parameters: [
            parameter('header', 'room', STRING, { required: true }),
            query('pageable', object({ page: INTEGER })),
          ],
        },
      }),
    },
  },
};
