// Operations, their parameters, bodies and responses.
import {
  BULB,
  content,
  FORM,
  gives,
  INTEGER,
  LAMP,
  list,
  MULTIPART,
  object,
  parameter,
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
} from './parts.js';

const twoOperations = (first, second, more) => good =>
  serving({
    'get /lamps': { operationId: first, ...more },
    'get /bulbs': { operationId: good ? 'listBulbs' : second, ...more },
  });
const oneOperation = (operationId, more) => good => saving({ ...more, operationId: good ? 'saveLamp' : operationId });
const twoParameters = (first, second) => good => withParameters(query(first), query(good ? 'other' : second));
const inPath = (name, fields, schemas) =>
  saving(
    { ...fields, parameters: [parameter('path', name), ...(fields?.parameters ?? [])] },
    schemas,
    undefined,
    `/lamps/{${name}}`,
  );
const header = schema => good => withParameters(parameter('header', 'X-When', good ? STRING : schema));
const tagged =
  (...tags) =>
  good =>
    saving({ tags: good ? ['lamps'] : tags });
const PARSED = { 'openapi-python-client': [/response\.json\(\)/] };
const ROOM = { parameters: [query('room')] };
const JSON_TYPE = 'application/json';
const optional = (schema, ...types) => ({ requestBody: content(schema, ...types) });

export default {
  'operations that differ in separators': {
    make: twoOperations('list_lamps', 'listLamps'),
    keeps: [/["'`]\/lamps/, /["'`]\/bulbs/],
  },
  'operations with parameters that differ in separators': {
    make: twoOperations('list_lamps', 'listLamps', ROOM),
    keeps: { 'openapi-python-client': [/"\/lamps"/, /"\/bulbs"/] },
  },
  'an operationId that is repeated': {
    make: twoOperations('listLamps', 'listLamps'),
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
  'paths that differ only in their variables': good =>
    serving({
      'get /lamps/{id}': { operationId: 'readLamp', parameters: [parameter('path', 'id')] },
      [`put /lamps/{${good ? 'id' : 'key'}}`]: {
        operationId: 'saveLamp',
        parameters: [parameter('path', good ? 'id' : 'key')],
      },
    }),
  "an operation named like another's variant": good =>
    serving({ 'get /lamps': { operationId: 'list' }, 'get /bulbs': { operationId: good ? 'listBulbs' : 'listRaw' } }),
  'an operationId that starts with a digit': oneOperation('2faCheck'),
  'an operationId that starts with a digit, with parameters': oneOperation('2faCheck', ROOM),
  'an empty operationId': oneOperation(''),
  'an operationId with punctuation': oneOperation('lamps.save/one (v2)', ROOM),
  'an operationId in another script': oneOperation('保存', ROOM),
  'an operation with two tags': tagged('lamps', 'stock'),
  'an operation with two tags and a parameter': good =>
    saving({ tags: good ? ['lamps'] : ['lamps', 'stock'], ...ROOM }),
  'tags that differ in separators': {
    make: good =>
      serving({
        'get /lamps': { operationId: 'listLamps', tags: ['pet-store'] },
        'get /bulbs': { operationId: 'listBulbs', tags: [good ? 'pet-store' : 'PetStore'] },
      }),
    keeps: [/["'`]\/lamps/, /["'`]\/bulbs/],
  },
  'tags that differ in case': good =>
    serving({
      'get /lamps': { operationId: 'listLamps', tags: ['Petstore'] },
      'get /bulbs': { operationId: 'listBulbs', tags: [good ? 'Petstore' : 'PetStore'] },
    }),
  'a tag that starts with a digit': tagged('1. Lamps'),
  'a tag in another script': tagged('照明'),
  'a tag that ends in test': { make: tagged('lamp test'), keeps: [/["'`]\/lamps/] },

  'parameters that differ in separators': twoParameters('room_id', 'roomId'),
  'parameters that differ in their first letter': twoParameters('room', 'Room'),
  'parameters that differ in a leading $': twoParameters('filter', '$filter'),
  'parameters that differ in brackets': twoParameters('room', 'room[]'),
  'parameters that differ in a comparison': twoParameters('date<', 'date>'),
  'path parameters that differ in separators': good => {
    const names = ['room_id', good ? 'other' : 'roomId'];
    const path = `/lamps/{${names.join('}/{')}}`;
    return saving({ parameters: names.map(name => parameter('path', name)) }, undefined, undefined, path);
  },
  'a parameter that is repeated': twoParameters('room', 'room'),
  'a query parameter and a header with one name': good =>
    withParameters(query('room'), parameter('header', good ? 'other' : 'room')),
  'a path and a query parameter with one name': good =>
    inPath('room', { parameters: [query(good ? 'other' : 'room')] }),
  'a parameter named body beside a body': good =>
    saving({ parameters: [query(good ? 'other' : 'body')], ...takes(STRING) }),
  "a path parameter named like the body's schema": good =>
    inPath(good ? 'id' : 'lamp', takes(ref('Lamp')), { Lamp: LAMP }),
  'a path parameter named contentType beside a body': good => inPath(good ? 'id' : 'content_type', takes(LAMP)),
  'a path parameter named params beside a query': good => inPath(good ? 'id' : 'params', ROOM),
  'a form field named like a parameter': good =>
    saving({ parameters: [query(good ? 'other' : 'watts')], ...takes(LAMP, FORM) }),
  'a path parameter that starts with a digit': good => inPath(good ? 'id' : '2fa'),
  'a path parameter with a dash and a dot': good => inPath(good ? 'id' : 'lamp-room.id'),
  'a parameter named *': good => withParameters(query(good ? 'other' : '*')),
  'a parameter with no name': good => withParameters(query(good ? 'other' : '')),
  'a parameter without a schema': {
    make: good => withParameters({ name: 'roomname', in: 'query', ...(good && { schema: STRING }) }),
    keeps: [/roomname/],
  },
  'a path variable without a parameter': good =>
    saving({ parameters: [parameter(good ? 'path' : 'query', 'id')] }, undefined, undefined, '/lamps/{id}'),
  'two path variables without parameters': good =>
    saving(
      { parameters: [query('room'), ...(good ? ['id', 'part'] : []).map(name => parameter('path', name))] },
      undefined,
      undefined,
      '/lamps/{id}/{part}',
    ),
  'a set in a form': good => saving(takes(object({ rooms: list(STRING, good ? {} : { uniqueItems: true }) }), FORM)),
  'a set of objects as a body': good =>
    saving(takes(list(ref('Lamp'), good ? {} : { uniqueItems: true })), { Lamp: LAMP }),
  'a list of lists of objects as a body': good =>
    saving(takes(list(good ? object({ row: list(ref('Lamp')) }) : list(ref('Lamp')))), { Lamp: LAMP }),
  'form fields that differ in separators': good =>
    saving(takes(object({ room_id: STRING, [good ? 'other' : 'room.id']: STRING }), MULTIPART)),
  'a security scheme with a space in its name': good => {
    const name = good ? 'ApiKey' : 'Api key';
    return saving({ security: [{ [name]: [] }] }, undefined, {
      securitySchemes: { [name]: { type: 'apiKey', in: 'header', name: 'X-Key' } },
    });
  },
  'a path parameter without a variable': good => withParameters(parameter(good ? 'query' : 'path', 'id')),
  'a path parameter that is not required': good =>
    saving({ parameters: [parameter('path', 'id', STRING, { required: good })] }, undefined, undefined, '/lamps/{id}'),
  'a path variable that occurs twice': good =>
    saving(
      { parameters: [parameter('path', 'id')] },
      undefined,
      undefined,
      good ? '/lamps/{id}' : '/lamps/{id}/like/{id}',
    ),
  'an RFC 6570 operator in a path': good =>
    saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps/{id}' : '/lamps/{+id}'),
  'a label in a path': good =>
    saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps.{id}' : '/lamps{.id}'),
  'a $ before a path variable': good =>
    saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps/{id}' : '/lamps/${id}'),
  'an extension under paths': good => ({ paths: { ...saving({}).paths, ...(!good && { 'x-base': '/v2' }) } }),
  'a header of dates': header({ type: 'string', format: 'date' }),
  'a header of lists': header(list(STRING)),
  'a header of objects': header(LAMP),
  'a header without a type': header({}),
  'a header that may be null': header({ type: 'string', nullable: true }),
  'an enum on an array parameter': good =>
    withParameters(
      query('rooms', good ? list(strings('hall', 'den')) : list(STRING, { enum: ['hall', 'den'] }), { required: true }),
    ),
  'an enum on an array parameter that is not exploded': good =>
    withParameters(
      query('rooms', good ? list(strings('hall', 'den')) : list({}, { enum: ['hall', 'den'] }), { explode: false }),
    ),
  'a string parameter with properties': good =>
    withParameters(query('room', good ? STRING : { ...STRING, properties: { name: STRING } })),
  'an object in the query': good => withParameters(query('filter', good ? STRING : LAMP)),
  'a union in the query': good => withParameters(query('filter', good ? STRING : { oneOf: [STRING, INTEGER] })),

  'a body without a schema': good =>
    saving({ requestBody: { content: { [JSON_TYPE]: good ? { schema: LAMP } : {} } } }),
  'a body without media types': good => saving({ requestBody: { content: good ? content(LAMP).content : {} } }),
  'a body on a GET': good =>
    serving({ [`${good ? 'post' : 'get'} /lamps`]: { operationId: 'findLamps', ...takes(LAMP) } }),
  'a text body': good => saving(takes(STRING, good ? JSON_TYPE : 'text/plain')),
  'an object as a text body': good => saving(takes(LAMP, good ? JSON_TYPE : 'text/plain')),
  'an object as an XML body': good => saving(takes(LAMP, good ? JSON_TYPE : 'application/xml')),
  'an object as a body of any type': good => saving(takes(LAMP, good ? JSON_TYPE : '*/*')),
  'an object as a binary body': good =>
    saving(takes(ref('Lamp'), good ? JSON_TYPE : 'application/octet-stream'), { Lamp: LAMP }),
  'an image as a body': good =>
    saving(takes({ type: 'string', format: 'binary' }, good ? 'application/octet-stream' : 'image/png')),
  'a body as JSON or XML': {
    make: good => saving(takes(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/xml'])), { Lamp: LAMP }),
  },
  'a required body of two media types': good =>
    saving((good ? optional : takes)(ref('Lamp'), JSON_TYPE, FORM), { Lamp: LAMP }),
  'a required body of two JSON types': good =>
    saving(takes(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/merge-patch+json'])), { Lamp: LAMP }),
  'a body of two JSON types beside an optional parameter': good =>
    saving(
      { ...ROOM, ...takes(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/merge-patch+json'])) },
      { Lamp: LAMP },
    ),
  'a JSON body that may be a multipart form of another schema': good =>
    saving(
      {
        requestBody: {
          content: { ...content(ref('Lamp')).content, ...content(good ? ref('Lamp') : BULB, MULTIPART).content },
        },
      },
      { Lamp: LAMP },
    ),
  'a JSON body that may be a form of another schema': good =>
    saving(
      {
        requestBody: {
          content: { ...content(ref('Lamp')).content, ...content(good ? ref('Lamp') : BULB, FORM).content },
        },
      },
      { Lamp: LAMP },
    ),
  'a JSON body that may be binary': good =>
    saving(optional(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['application/octet-stream'])), { Lamp: LAMP }),
  'a text body without a schema': good =>
    saving({ requestBody: { content: good ? content(STRING).content : { 'text/plain': {} } } }),
  'an open object as a YAML response': good =>
    saving(gives(good ? ref('Lamp') : { ...LAMP, additionalProperties: true }, JSON_TYPE, 'text/yaml'), { Lamp: LAMP }),
  'an object as a response of any type, beside an empty one': {
    make: good =>
      saving({ responses: { 200: response(LAMP, good ? JSON_TYPE : '*/*'), 404: { description: 'Gone' } } }),
    keeps: PARSED,
  },
  'a path parameter named contentType beside mixed responses': good =>
    inPath(good ? 'id' : 'contentType', gives(STRING, JSON_TYPE, 'text/plain')),
  'a path parameter with a default before one without': good =>
    saving(
      {
        parameters: [
          parameter('path', 'room', good ? STRING : { ...STRING, default: 'hall' }),
          parameter('path', 'id'),
        ],
      },
      undefined,
      undefined,
      '/{room}/{id}',
    ),
  'a form that is not typed as an object': good =>
    saving(takes({ ...(good && { type: 'object' }), properties: { watts: INTEGER } }, FORM)),
  'a multipart form that is not typed as an object': good =>
    saving(takes(ref('Lamp'), MULTIPART), {
      Lamp: { ...(good && { type: 'object' }), properties: { watts: INTEGER } },
    }),
  'a form that is a list': good => saving(takes(good ? LAMP : list(ref('Bulb')), MULTIPART), { Bulb: BULB }),
  'a form that is a string': good => saving(takes(good ? LAMP : STRING, FORM)),
  'a form with a nested object': good => saving(takes(object({ bulb: good ? STRING : BULB }), MULTIPART)),
  'a form with an untyped field': good => saving(takes(object({ bulb: good ? STRING : {} }), MULTIPART)),
  'a form with a file in its URL encoding': good =>
    saving(takes(object({ photo: { type: 'string', format: 'binary' } }), good ? MULTIPART : FORM)),
  'a body schema named Body': good =>
    saving({ ...takes(ref(good ? 'Lamp' : 'Body')), ...gives(STRING) }, { [good ? 'Lamp' : 'Body']: LAMP }),
  'an object as a response of any type': { make: good => saving(gives(LAMP, good ? JSON_TYPE : '*/*')), keeps: PARSED },
  'a list as an XML response': {
    make: good => saving(gives(list(STRING), good ? JSON_TYPE : 'application/xml')),
    keeps: PARSED,
  },
  'a number as a text response': good => saving(gives(good ? STRING : INTEGER, 'text/plain')),
  'a response of two XML types': good =>
    saving(gives(ref('Lamp'), JSON_TYPE, 'application/xml', ...(good ? [] : ['text/xml'])), { Lamp: LAMP }),
  'a response of two JSON types': good =>
    saving(gives(ref('Lamp'), JSON_TYPE, ...(good ? [] : ['text/json', 'application/json; charset=utf-8'])), {
      Lamp: LAMP,
    }),
  'a union as an XML response': good =>
    saving(gives(good ? ref('Lamp') : { oneOf: [ref('Lamp'), ref('Bulb')] }, JSON_TYPE, 'text/xml'), {
      Lamp: LAMP,
      Bulb: BULB,
    }),
  'two successes with different schemas': {
    make: good =>
      saving(
        { responses: { 200: response(ref('Lamp')), 202: response(ref(good ? 'Lamp' : 'Bulb')) } },
        { Lamp: LAMP, Bulb: BULB },
      ),
  },
  'a response that refers to a schema': good =>
    saving({ responses: { 200: good ? response(ref('Lamp')) : ref('Lamp') } }, { Lamp: LAMP }),
  'a response without a description': good => saving({ responses: { 200: good ? { description: 'Done' } : {} } }),
  'a status that is no code': good => saving({ responses: { [good ? 200 : 'ok']: { description: 'Done' } } }),
  'a comment end in a summary': good => saving({ summary: good ? 'Saves all' : 'Saves */ all' }),
  "a comment end in an operation's description": good => saving({ description: good ? 'Saves all' : 'Saves */ all' }),
  "a comment end in a parameter's description": good =>
    withParameters(query('room', STRING, { description: good ? 'Any' : 'Any */ one' })),
  "a comment end in the API's description": good => ({
    ...saving({}),
    info: { title: 'Lamps', version: '1', description: good ? 'Any' : 'Any */ one' },
  }),
  "a comment end in a body's description": good =>
    saving({ requestBody: { ...content(ref('Lamp')), description: good ? 'Any' : 'Any */ one' } }, { Lamp: LAMP }),
  'an enum on a list in a form': good =>
    saving(
      takes(object({ rooms: good ? list(strings('hall', 'den')) : list(STRING, { enum: ['hall', 'den'] }) }), FORM),
    ),
  'a webhook that takes a model': good => ({
    ...V31,
    ...saving({}, { Lamp: LAMP }),
    webhooks: good
      ? undefined
      : {
          lit: {
            post: {
              operationId: 'lampLit',
              ...takes(ref('Lamp')),
              responses: { 200: { description: 'Done' } },
            },
          },
        },
  }),
  'a link to terms that is no URL': good => ({
    ...saving({}),
    info: { title: 'Lamps', version: '1', termsOfService: good ? '/terms' : 'Free to use' },
  }),
  'a description in 2.0': good => (good ? saving({}) : { swagger: '2.0', ...saving({}) }),
  'a description in 3.2': good => ({ openapi: good ? '3.1.0' : '3.2.0', ...saving({}) }),
  'a field that OpenAPI does not have': good => saving({ [good ? 'x-notes' : 'notes']: 'Saves' }),
};
