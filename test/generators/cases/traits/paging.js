import { gives, INTEGER, LAMP, object, parameter, query, ref, serving, STRING, withParameters } from '../parts.js';

const PAGE_KEYS = ['page', 'offset', 'cursor', 'start', 'after', 'before'];
const EVENTS = 'text/event-stream';

const listing = (...parameters) => serving({ 'get /lamps': { operationId: 'listLamps', parameters } });

const watching = (name, ...types) =>
  serving({ 'get /lamps': { operationId: 'watchLamps', parameters: [query(name)], ...gives(STRING, ...types) } });

export default {
  'paged-object-parameter': {
    cases: {
      ...Object.fromEntries(
        PAGE_KEYS.map(name => [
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
      'a cookie named cursor': good => listing(parameter('cookie', good ? 'sheet' : 'cursor')),
      'an object in the query that inherits its page': good =>
        serving(
          {
            'get /lamps': {
              operationId: 'listLamps',
              parameters: good ? [query('page', INTEGER)] : [query('filter', ref('Filter'))],
            },
          },
          { Pageable: object({ page: INTEGER }), Filter: { allOf: [ref('Pageable'), LAMP] } },
        ),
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

  'paged-stream': {
    cases: Object.fromEntries(
      PAGE_KEYS.map(name => [
        `a stream of events with the parameter ${name}`,
        good => watching(good ? 'since' : name, EVENTS),
      ]),
    ),
    nearMisses: {
      'a stream of events beside JSON, with a cursor': watching('cursor', 'application/json', EVENTS),
    },
  },
};
