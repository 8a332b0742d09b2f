import { api, paths } from '../support/documents';
import { each, testRule } from '../support/rule';

const ID = '{name: id, in: path}';

testRule('codegen-unmatched-parameter', {
  reports: {
    ...each(['2.0', '3.0', '3.2'], version => [
      paths(version, '/a/{id}: {get: {parameters: [{name: id, in: query}]}}'),
      { '#/paths/~1a~1{id}/get': 'Declare "id" with "in: path"' },
    ]),
    'only the operation that lacks it': [
      paths('3.1', `/a/{id}: {get: {parameters: [${ID}]}, put: {}}`),
      { '#/paths/~1a~1{id}/put': 'PUT /a/{id} has no' },
    ],
    'a query in the path': [
      paths('3.0', '/a?q={q}: {get: {}}'),
      { '#/paths/~1a?q={q}/get': 'End the path before the "?"' },
    ],
    'a parameter without a variable, once': [
      paths('3.0', `/a: {parameters: [${ID}], get: {}, put: {}}`),
      { '#/paths/~1a/parameters/0': 'Add "{id}" to the path' },
    ],
  },
  silent: {
    "the path item's parameter": paths('3.0', `/a/{id}: {parameters: [${ID}], get: {}}`),
    'a parameter by $ref': api(
      '2.0',
      `paths: {'/{id}': {get: {parameters: [{$ref: '#/parameters/I'}]}}}\nparameters: {I: ${ID}}`,
    ),
    'a parameter that cannot be read': paths('3.0', `/a/{id}: {get: {parameters: [{$ref: '#/gone'}]}}`),
    'a path without operations': paths('3.0', '/a/{id}: {}'),
    'a template that another rule reports': paths('3.0', `/a/{+id}: {get: {parameters: [${ID}]}}`),
    "a gateway's greedy variable": paths(
      '3.0',
      `/{id+}: {get: {x-amazon-apigateway-integration: {}, parameters: [${ID}]}}`,
    ),
    callbacks: paths('3.0', `/a: {get: {callbacks: {c: {'{$url}': {post: {}}}}}}`),
  },
});
