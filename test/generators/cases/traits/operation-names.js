import { inPath, ROOM, tagged, twoOperations, twoParameters } from '../makers.js';
import {
  FORM,
  LAMP,
  list,
  MULTIPART,
  object,
  parameter,
  query,
  ref,
  saving,
  serving,
  STRING,
  strings,
  takes,
  withParameters,
} from '../parts.js';

const twoTags = (first, second) =>
  serving({
    'get /lamps': { operationId: 'listLamps', tags: [first] },
    'get /bulbs': { operationId: 'listBulbs', tags: [second] },
  });

export default {
  'operation-collision': {
    cases: {
      'operations with parameters that differ in separators': {
        make: twoOperations('list_lamps', 'listLamps', ROOM),
        keeps: { 'openapi-python-client': [/"\/lamps"/, /"\/bulbs"/] },
      },
      'operations of two tags that differ in separators': good =>
        serving({
          'get /lamps': { operationId: 'list_all', tags: ['lamps'], ...ROOM },
          'get /bulbs': { operationId: good ? 'listBulbs' : 'listAll', tags: ['bulbs'], ...ROOM },
        }),
      'paths without operationIds that differ in a slash': {
        make: good => serving({ 'get /lamps': {}, 'get /lamps/': good ? { operationId: 'listLamps' } : {} }),
        keeps: [/\/lamps["'`]/, /\/lamps\/["'`]/],
      },
      'paths without operationIds that differ in braces': {
        make: good =>
          serving({
            'get /lamps/id': {},
            'get /lamps/{id}': { parameters: [parameter('path', 'id')], ...(good && { operationId: 'readLamp' }) },
          }),
        keeps: { 'openapi-python-client': [/"\/lamps\/id"/, /"\/lamps\/\{id\}"/] },
      },
      'an operation named like the query of another': good =>
        serving({
          'get /lamps': { operationId: 'lamps', ...ROOM },
          'get /lamps/{id}': { operationId: good ? 'lamp' : 'lampsQuery', parameters: [parameter('path', 'id')] },
        }),
    },
    nearMisses: {
      'paths that differ only in their variables': serving({
        'get /lamps/{id}': { operationId: 'readLamp', parameters: [parameter('path', 'id')] },
        'put /lamps/{key}': { operationId: 'saveLamp', parameters: [parameter('path', 'key')] },
      }),
    },
  },

  'method-collision': {
    cases: {
      'operations that differ in separators': {
        make: twoOperations('list_lamps', 'listLamps'),
        keeps: [/["'`]\/lamps/, /["'`]\/bulbs/],
      },
    },
    nearMisses: {
      'operations that differ in a word': serving({
        'get /lamps': { operationId: 'list_lamps' },
        'get /bulbs': { operationId: 'listAllLamps' },
      }),
    },
  },

  'method-variant-collision': {
    cases: {
      "an operation named like another's variant": good =>
        serving({
          'get /lamps': { operationId: 'list' },
          'get /bulbs': { operationId: good ? 'listBulbs' : 'listRaw' },
        }),
    },
    nearMisses: {
      "an operation named like another's variant, in another tag": serving({
        'get /lamps': { operationId: 'list', tags: ['lamps'] },
        'get /bulbs': { operationId: 'listRaw', tags: ['bulbs'] },
      }),
    },
  },

  'several-tags': {
    cases: {
      'an operation with two tags': tagged('lamps', 'stock'),
      'an operation with two tags and a parameter': good =>
        saving({ tags: good ? ['lamps'] : ['lamps', 'stock'], ...ROOM }),
      'an operation with two tags and an enum': good =>
        saving({ tags: good ? ['lamps'] : ['lamps', 'stock'], parameters: [query('size', list(strings('s', 'm')))] }),
      'an operation with two tags and an enum in its form': good =>
        saving({
          tags: good ? ['lamps'] : ['lamps', 'stock'],
          ...takes(object({ size: strings('s', 'm') }), MULTIPART),
        }),
    },
    nearMisses: {
      'two operations with a tag each': serving({
        'get /lamps': { operationId: 'listLamps', tags: ['lamps'], ...ROOM },
        'get /bulbs': { operationId: 'listBulbs', tags: ['stock'], ...ROOM },
      }),
    },
  },

  'tag-collision': {
    cases: {
      'tags that differ in separators': {
        make: good =>
          serving({
            'get /lamps': { operationId: 'listLamps', tags: ['pet-store'] },
            'get /bulbs': { operationId: 'listBulbs', tags: [good ? 'pet-store' : 'PetStore'] },
          }),
        keeps: [/["'`]\/lamps/, /["'`]\/bulbs/],
      },
    },
    nearMisses: {
      'tags that differ in a letter': twoTags('pet-store', 'PetStores'),
    },
  },

  'tags-differ-in-case': {
    cases: {
      'tags that differ in case': good =>
        serving({
          'get /lamps': { operationId: 'listLamps', tags: ['Petstore'] },
          'get /bulbs': { operationId: 'listBulbs', tags: [good ? 'Petstore' : 'PetStore'] },
        }),
    },
    nearMisses: {
      'a tag that ends in test': saving({ tags: ['lamp test'] }),
      'tags that differ in more than case': twoTags('Petstore', 'PetStores'),
    },
  },

  'parameter-collision': {
    cases: {
      'parameters that differ in separators': twoParameters('room_id', 'roomId'),
      'parameters that differ in their first letter': twoParameters('room', 'Room'),
      'parameters that differ in a leading $': twoParameters('filter', '$filter'),
      'parameters that differ in brackets': twoParameters('room', 'room[]'),
      'parameters that differ in a comparison': twoParameters('date<', 'date>'),
      'a query parameter and a header with one name': good =>
        withParameters(query('room'), parameter('header', good ? 'other' : 'room')),
      'a query parameter and a cookie with one name': good =>
        withParameters(query('room'), parameter('cookie', good ? 'other' : 'room')),
      'a parameter named like the new name of another': twoParameters('client', 'client_query'),
    },
    nearMisses: {
      'a path and a query parameter with one name': inPath('room', ROOM),
      'a form field named like a parameter': saving({ parameters: [query('watts')], ...takes(LAMP, FORM) }),
      'parameters that differ in a dash and none': withParameters(query('room-id'), query('roomid')),
    },
  },

  'path-parameter-collision': {
    cases: {
      'path parameters that differ in separators': good => {
        const names = ['room_id', good ? 'other' : 'roomId'];
        const path = `/lamps/{${names.join('}/{')}}`;
        return saving({ parameters: names.map(name => parameter('path', name)) }, undefined, undefined, path);
      },
    },
    nearMisses: {
      'path parameters that differ in a step of case': saving(
        { parameters: [parameter('path', 'roomid'), parameter('path', 'roomId')] },
        undefined,
        undefined,
        '/lamps/{roomid}/{roomId}',
      ),
    },
  },

  'parameter-named-like-body': {
    cases: {
      'a parameter named body beside a body': good =>
        saving({ parameters: [query(good ? 'other' : 'body')], ...takes(STRING) }),
      "a path parameter named like the body's schema": good =>
        inPath(good ? 'id' : 'lamp', takes(ref('Lamp')), { Lamp: LAMP }),
      'a path parameter named body beside a body': good => inPath(good ? 'id' : 'body', takes(STRING)),
      'a header named body beside a body': good =>
        saving({ parameters: [parameter('header', good ? 'other' : 'body')], ...takes(STRING) }),
      'a cookie named body beside a body': good =>
        saving({ parameters: [parameter('cookie', good ? 'other' : 'body')], ...takes(STRING) }),
    },
    nearMisses: {
      'a parameter named body without a body': withParameters(query('body')),
    },
  },

  'parameter-enum-collision': {
    cases: {
      'two spellings of a parameter with an enum': good =>
        saving(
          {
            parameters: [
              query('room_type', strings('hall', 'den')),
              query('roomType', good ? ref('Room') : strings('hall', 'den'), { 'x-go-name': 'KindOfRoom' }),
            ],
          },
          good && { Room: strings('hall', 'den') },
        ),
    },
    nearMisses: {
      'two parameters with one enum': withParameters(
        query('from', strings('hall', 'den')),
        query('to', strings('hall', 'den')),
      ),
    },
  },

  'tags-differ-beyond-ascii': {
    cases: {
      'two tags in another script': {
        make: good =>
          serving({
            'get /lamps': { operationId: 'listLamps', tags: [good ? 'lamps' : 'лампы'] },
            'get /rooms': { operationId: 'listRooms', tags: [good ? 'rooms' : 'комнаты'] },
          }),
        keeps: { 'openapi-generator-python': [/'\/lamps'/, /'\/rooms'/] },
      },
    },
    nearMisses: {
      'one tag in another script': serving({
        'get /lamps': { operationId: 'listLamps', tags: ['лампы'] },
        'get /rooms': { operationId: 'listRooms', tags: ['rooms'] },
      }),
    },
  },
};
