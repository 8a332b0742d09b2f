import { api, paths } from '../support/documents';
import { testRule } from '../support/rule';

const item = (text, version = '3.1') => paths(version, `/a: {${text}}`);

testRule('codegen-parameter-collision', {
  reports: {
    'two spellings': [
      item('get: {parameters: [{name: page_size, in: query}, {name: pageSize, in: query}]}'),
      { '#/paths/~1a/get/parameters/1': '"page_size" (GET /a, parameter #0) both become PageSize' },
    ],
    "one name in two locations, the path item's first": [
      item('get: {parameters: [{name: id, in: query}]}, parameters: [{name: id, in: path}]'),
      { '#/paths/~1a/get/parameters/0': 'the path parameter "id" (/a, parameter #0)' },
    ],
    "the path item's own once": [
      item('get: {}, put: {}, parameters: [{name: id, in: path}, {name: ID, in: header}]'),
      { '#/paths/~1a/parameters/1': '' },
    ],
    'body beside a request body': [
      item('query: {requestBody: {}, parameters: [{name: body, in: query}]}', '3.2'),
      { '#/paths/~1a/query/parameters/0': 'the request body of QUERY /a' },
    ],
    'references, at the entry': [
      api(
        '2.0',
        `
        paths: {/a: {get: {parameters: [{name: id, in: path}, {$ref: '#/parameters/Id'}]}}}
        parameters: {Id: {name: Id, in: formData}}`,
      ),
      { '#/paths/~1a/get/parameters/1': '' },
    ],
    'a webhook': [
      api('3.1', `webhooks: {w: {post: {parameters: [{name: a, in: query}, {name: A, in: header}]}}}`),
      { '#/webhooks/w/post/parameters/1': '' },
    ],
  },
  silent: {
    'an override': item('get: {parameters: [{name: id, in: query}]}, parameters: [{name: id, in: query}]'),
    'two operations': item('get: {parameters: [{name: id, in: query}]}, put: {parameters: [{name: ID, in: query}]}'),
    'body without a request body': item('get: {parameters: [{name: body, in: query}]}'),
    'a renamed request body': item(
      'post: {requestBody: {}, x-codegen-request-body-name: pet, parameters: [{name: body}]}',
    ),
    'a renamed parameter': item('get: {parameters: [{name: id, in: path}, {name: id, in: query, x-go-name: Filter}]}'),
    'malformed entries': item(`get: {parameters: [null, {name: 1}, {name: 1}, {$ref: '#/gone'}]}`),
  },
});
