import { GAS, inPath, JSON_TYPE, OIL, oneOperation, oneProperty, ROOM, sized, TIME, varnames } from '../makers.js';
import {
  BULB,
  content,
  gives,
  INTEGER,
  LAMP,
  lampWith,
  list,
  MULTIPART,
  named,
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

/** It is a body and a property, and has a list, so that the code around it needs all its names. */
const schemaNamed = word => good => {
  const name = good ? 'Part' : word;
  return saving(takes(ref(name)), { [name]: BULB, Lamp: object({ part: ref(name), rooms: list(STRING) }) });
};

export default {
  'reserved-type-name': {
    cases: {
      'a schema named Array': schemaNamed('Array'),
      'a schema named Client': schemaNamed('Client'),
      'a schema named Configuration': schemaNamed('Configuration'),
      'a schema named List': schemaNamed('List'),
      'a schema named Promise': schemaNamed('Promise'),
      'a schema named UNSET': schemaNamed('UNSET'),
      'an enum named Optional': good => named({ [good ? 'Choice' : 'Optional']: strings('gas', 'oil') }),
      'an enum named JsonElement': good => named({ [good ? 'Choice' : 'JsonElement']: strings('gas', 'oil') }),
      'an inline object with the title Configuration': good =>
        lampWith({ top: { ...BULB, title: good ? 'Top' : 'Configuration' } }),
      'an inline object with the title ResponseError': good =>
        lampWith({ top: { ...BULB, title: good ? 'Top' : 'ResponseError' } }),
      'a list of types with a reserved title': good =>
        lampWith({ made: { type: ['integer', 'string'], title: good ? 'Moment' : 'timestamp' } }, {}, V31),
      'a schema named Handler': schemaNamed('Handler'),
    },
    nearMisses: {
      'a schema named Clients': named({ Clients: LAMP }),
      'a string named Configuration': named({ Configuration: STRING }),
    },
  },

  'schema-named-like-a-type': {
    cases: {
      'a schema named file': schemaNamed('file'),
      'a schema named array': schemaNamed('array'),
      'an enum named string': good => {
        const name = good ? 'Size' : 'string';
        return lampWith({ size: ref(name) }, { [name]: strings('small', 'large') });
      },
      'a string named array': good =>
        named({ [good ? 'Code' : 'array']: STRING, Lamp: object({ rooms: list(STRING) }) }),
    },
    nearMisses: {
      'a string named file': named({ file: STRING }),
    },
  },

  'reserved-property-name': {
    cases: {
      'a property named fromJson': oneProperty('fromJson'),
      'a property named toMap': oneProperty('toMap'),
      'a property named classmethod': oneProperty('classmethod'),
      'a property named true': oneProperty('true'),
    },
    nearMisses: {
      'properties with ordinary names': lampWith({
        email: STRING,
        id: STRING,
        name: STRING,
        type: STRING,
        url: STRING,
      }),
    },
  },

  'reserved-path-parameter-name': {
    cases: {
      'a path parameter named contentType beside a body': good => inPath(good ? 'id' : 'content_type', takes(LAMP)),
      'a path parameter named params beside a query': good => inPath(good ? 'id' : 'params', ROOM),
      'a body schema named Body': good =>
        saving({ ...takes(ref(good ? 'Lamp' : 'Body')), ...gives(STRING) }, { [good ? 'Lamp' : 'Body']: LAMP }),
      'a path parameter named ctx': good => inPath(good ? 'id' : 'ctx'),
      'a path parameter named basePath': good => inPath(good ? 'id' : 'basePath'),
      'a body schema named Request': good =>
        saving(
          {
            requestBody: { ...content(ref('Request')), ...(good && { 'x-codegen-request-body-name': 'payload' }) },
            ...gives(BULB),
          },
          { Request: LAMP },
        ),
      'a path parameter named localVarPath': good => inPath(good ? 'id' : 'localVarPath'),
      'a path parameter named true': good => inPath(good ? 'id' : 'true'),
      'a body that is a list of Data': good =>
        saving(takes(list(ref(good ? 'Lamp' : 'Data'))), { [good ? 'Lamp' : 'Data']: LAMP }),
    },
    nearMisses: {
      'a path parameter named params without a query': inPath('params'),
    },
  },

  'reserved-parameter-name': {
    cases: {
      'a parameter named ctx': good => withParameters(query(good ? 'other' : 'ctx')),
      'a cookie named basePath': good => withParameters(parameter('cookie', good ? 'other' : 'basePath')),
      'a parameter named true': good => withParameters(query(good ? 'other' : 'true')),
      'a parameter named localVarPath': good => withParameters(query(good ? 'other' : 'localVarPath')),
    },
    nearMisses: {
      'a parameter named like a keyword': withParameters(query('class'), query('type'), query('import')),
      'a reserved parameter of an internal operation': serving({
        'get /lamps': { operationId: 'listLamps' },
        'get /bulbs': { operationId: 'listBulbs', 'x-internal': true, parameters: [query('basePath')] },
      }),
    },
  },

  'reserved-operation-name': {
    cases: {
      'an operation named client': oneOperation('client'),
      'an operation named request': oneOperation('request'),
      'an operation named true': oneOperation('true'),
      'an operation named validate_call, before another': good =>
        serving({
          'get /lamps': { operationId: good ? 'check' : 'validate_call' },
          'get /bulbs': { operationId: 'listBulbs' },
        }),
      'an operation without arguments named notify': oneOperation('notify'),
      'an operation named options': oneOperation('options'),
      'an operation named configuration': oneOperation('configuration'),
      'an operation named handler': oneOperation('handler'),
    },
    nearMisses: {
      'an operation named like a keyword': saving({ operationId: 'delete' }),
      'an operation with an argument named notify': saving({ operationId: 'notify', ...ROOM }),
    },
  },

  'reserved-constant-name': {
    cases: {
      'an enum value named like a type of the client': good =>
        named({ Kind: varnames(strings('client', 'server'), good) }),
      'an enum value named like a function of the server': good =>
        named({ Kind: varnames(strings('handler', 'switch'), good) }),
    },
    nearMisses: {
      'an enum value that x-enumNames names apart': named({
        Kind: { ...strings('client', 'server'), 'x-enumNames': ['KindClient', 'KindServer'] },
      }),
    },
  },

  'content-type-parameter': {
    cases: {
      'a path parameter named contentType beside mixed responses': good =>
        inPath(good ? 'id' : 'contentType', gives(STRING, JSON_TYPE, 'text/plain')),
    },
    nearMisses: {
      'a path parameter named contentType beside JSON alone': inPath('contentType', gives(STRING)),
    },
  },

  'file-named-like-its-type': {
    cases: {
      'a binary string named File': good =>
        saving(takes(object({ photo: ref(good ? 'Photo' : 'File') }), MULTIPART), {
          [good ? 'Photo' : 'File']: { ...STRING, format: 'binary' },
        }),
      'a binary string named Blob': good =>
        saving(takes(object({ photo: ref(good ? 'Photo' : 'Blob') }), MULTIPART), {
          [good ? 'Photo' : 'Blob']: { ...STRING, format: 'binary' },
        }),
    },
    nearMisses: {
      'a plain string named File': sized(ref('File'), { File: STRING }),
    },
  },

  'property-shadows-code': {
    cases: {
      'a property named d': good => lampWith({ [good ? 'diameter' : 'd']: STRING, watts: INTEGER }),
    },
    nearMisses: {
      'a property named e': lampWith({ e: STRING, watts: INTEGER }),
    },
  },

  'property-hides-its-type': {
    cases: {
      'a time named datetime, with a description': good =>
        lampWith({ [good ? 'madeAt' : 'datetime']: { ...TIME, description: 'When it was made' } }),
    },
    nearMisses: {
      'a string named datetime, with a description': lampWith({
        datetime: { ...STRING, description: 'When it was made' },
      }),
    },
  },

  'escaped-member': {
    cases: {
      'a member named Error': good =>
        named({
          Outcome: { oneOf: [ref(good ? 'Fault' : 'Error'), ref('Gas')] },
          [good ? 'Fault' : 'Error']: OIL,
          Gas: GAS,
        }),
    },
    nearMisses: {
      'a property that refers to a schema named Error': sized(ref('Error'), { Error: OIL }),
      'a member named ApiResponse': named({
        Outcome: { oneOf: [ref('ApiResponse'), ref('Gas')] },
        ApiResponse: OIL,
        Gas: GAS,
      }),
    },
  },
};
