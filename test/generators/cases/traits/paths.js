import { parameter, query, saving, STRING, withParameters } from '../parts.js';

const withPath = path => good =>
  saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps/{id}' : path);

export default {
  'undeclared-path-variable': {
    cases: {
      'a path variable without a parameter': good =>
        saving({ parameters: [parameter(good ? 'path' : 'query', 'id')] }, undefined, undefined, '/lamps/{id}'),
      'two path variables without parameters': good =>
        saving(
          { parameters: [query('room'), ...(good ? ['id', 'part'] : []).map(name => parameter('path', name))] },
          undefined,
          undefined,
          '/lamps/{id}/{part}',
        ),
      'a path variable without a parameter, beside a shared one': good =>
        saving(
          { parameters: [{ $ref: '#/components/parameters/Room' }, ...(good ? [parameter('path', 'id')] : [])] },
          undefined,
          { parameters: { Room: query('room') } },
          '/lamps/{id}',
        ),
    },
    nearMisses: {
      'a path variable whose parameter is on the path item': {
        paths: { '/lamps/{id}': { parameters: [parameter('path', 'id')], get: { operationId: 'readLamp' } } },
      },
    },
  },

  'unused-path-parameter': {
    cases: {
      'a path parameter without a variable': good => withParameters(parameter(good ? 'query' : 'path', 'id')),
    },
    nearMisses: {
      'two path parameters in one segment': saving(
        { parameters: [parameter('path', 'id'), parameter('path', 'kind')] },
        undefined,
        undefined,
        '/lamps/{id}.{kind}',
      ),
    },
  },

  'operator-in-path': {
    cases: {
      'an RFC 6570 operator in a path': good =>
        saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps/{id}' : '/lamps/{+id}'),
      'a label in a path': good =>
        saving({ parameters: [parameter('path', 'id')] }, undefined, undefined, good ? '/lamps.{id}' : '/lamps{.id}'),
      'a matrix operator in a path': withPath('/lamps{;id}'),
      'a query operator in a path': withPath('/lamps{?id}'),
      'an exploded variable in a path': withPath('/lamps/{id*}'),
      "a gateway's + behind a variable": withPath('/lamps/{id+}'),
      'a + in the name of a path parameter too': good =>
        saving(
          { parameters: [parameter('path', good ? 'id' : 'id+')] },
          undefined,
          undefined,
          good ? '/lamps/{id}' : '/lamps/{id+}',
        ),
    },
    nearMisses: {
      'a custom verb after a variable': withPath('/lamps/{id}:cancel')(false),
    },
  },

  'repeated-path-variable': {
    cases: {
      'a path variable that occurs twice': good =>
        saving(
          { parameters: [parameter('path', 'id'), ...(good ? [parameter('path', 'other')] : [])] },
          undefined,
          undefined,
          `/lamps/{id}/like/{${good ? 'other' : 'id'}}`,
        ),
    },
    nearMisses: {
      'a path with a segment named like its variable': withPath('/lamps/id/{id}')(false),
    },
  },

  'dollar-before-path-variable': {
    cases: {
      'a $ before a path variable': good => withPath(good ? '/lamps/%24{id}' : '/lamps/${id}')(false),
    },
    nearMisses: {
      'a $ after a path variable': withPath('/lamps/{id}/$value')(false),
    },
  },

  'optional-path-parameter': {
    cases: {
      'a path parameter that is not required': good =>
        saving(
          { parameters: [parameter('path', 'id', STRING, { required: good })] },
          undefined,
          undefined,
          '/lamps/{id}',
        ),
    },
    nearMisses: {
      'a query parameter that is not required': withParameters(query('room', STRING, { required: false })),
    },
  },

  'early-path-default': {
    cases: {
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
    },
    nearMisses: {
      'a path parameter with a default after one without': saving(
        { parameters: [parameter('path', 'id'), parameter('path', 'room', { ...STRING, default: 'hall' })] },
        undefined,
        undefined,
        '/lamps/{id}/{room}',
      ),
    },
  },

  'path-without-slash': {
    cases: {
      'a path without its slash': good => saving({}, undefined, undefined, good ? '/lamps' : 'lamps'),
    },
    nearMisses: {
      'a path that is a slash alone': saving({}, undefined, undefined, '/'),
    },
  },
};
