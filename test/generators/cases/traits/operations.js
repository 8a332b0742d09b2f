import { ROOM, twoOperations } from '../makers.js';
import {
  content,
  LAMP,
  list,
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

const styled = (schema, style) => good => withParameters(query('rooms', schema, { style: good ? 'form' : style }));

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

  'misfit-style': {
    cases: Object.fromEntries([
      ...['deepObject', 'simple', 'matrix', 'label'].map(style => [
        `a list in the query with the style ${style}`,
        styled(list(STRING), style),
      ]),
      ...['spaceDelimited', 'pipeDelimited', 'simple', 'matrix', 'label'].map(style => [
        `an object in the query with the style ${style}`,
        styled(LAMP, style),
      ]),
    ]),
    nearMisses: {
      'a list in the query with the style pipeDelimited': styled(list(STRING), 'pipeDelimited')(false),
      'a named list in the query with the style deepObject': saving(
        { parameters: [query('rooms', ref('Rooms'), { style: 'deepObject' })] },
        { Rooms: list(STRING) },
      ),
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
};
