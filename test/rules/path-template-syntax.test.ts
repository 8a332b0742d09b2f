import { paths } from '../support/documents';
import { each, testRule } from '../support/rule';

const path = (key, version = '3.0') => paths(version, `${JSON.stringify(key)}: {}`);
const pointer = key => `#/paths/${key.replaceAll('/', '~1')}`;
const SPANS = '; note that a path parameter cannot span "/".';

const ADVICE = {
  '/a/{id': 'has a brace without a partner. Write "/a/{id}".',
  '/a/id}': 'Write "/a/{id}".',
  '/a/{id}}': 'Write "/a/{id}".',
  '/a/{{id}}': '"{{id}}" doubles its braces. Write "/a/{id}".',
  '/a/{b{c}}': 'nests braces',
  '/a/{}': 'names no parameter',
  '/a/{**p}': `Write "/a/{p}"${SPANS}`,
  '/a/{*p}': `Write "/a/{p}"${SPANS}`,
  '/a/{id:int}': 'Write "/a/{id}".',
  '/a/{id:.+}': `Write "/a/{id}"${SPANS}`,
  '/a/{id:[0-9]{4}}': 'Write "/a/{id}".',
  '/a/{id?}': 'Write "/a/{id}".',
  '/v1/{n=projects/*}:run': `Write "/v1/{n}:run"${SPANS}`,
  '/{proxy+}': `Write "/{proxy}"${SPANS}`,
  '/a/:id/b/:other': 'Write "/a/{id}/b/{other}".',
  '/a/<id>': 'Write "/a/{id}".',
  '/a/<int:id>': 'Write "/a/{id}".',
  '/a/<path:p>': `Write "/a/{p}"${SPANS}`,
  '/a/<+path>': `Write "/a/{path}"${SPANS}`,
  '/:a/{+b}': 'Write "/{a}/{b}"',
};

testRule('codegen-path-template-syntax', {
  reports: {
    ...each(Object.keys(ADVICE), key => [path(key), { [pointer(key)]: ADVICE[key] }]),
    ...each(['2.0', '3.1', '3.2'], version => [path('/:id', version), { '#/paths/~1:id': '' }]),
    'a repeated variable in 3.2': [path('/{id}/{id}', '3.2'), { '#/paths/~1{id}~1{id}': 'Write "/{id}/{id2}".' }],
    'a parameter that is not declared': [
      paths('3.0', '/:id: {get: {}}'),
      { '#/paths/~1:id': 'Write "/{id}", and declare "id" with "in: path".' },
    ],
    'a parameter of the literal name before 3.2': [
      paths('3.0', `/{id?}: {get: {parameters: [{name: id?, in: path}]}}`),
      { '#/paths/~1{id?}': 'Write "/{id}", and rename the parameter "id?" to match.' },
    ],
    'a stray colon': [path('/{id:}'), { '#/paths/~1{id:}': 'Write "/{id}".' }],
    'a path whose item is malformed': [paths('3.0', '/:id: null'), { '#/paths/~1:id': '' }],
  },
  silent: {
    ...each(
      ['/', '/{pet.id}', '/{a}{b}', '/things/{id}:cancel', '/jcr:root', "/Users('{id}')", '/{a:3}', '/{+a}', '/12:30'],
      path,
    ),
    'a repeated variable before 3.2': path('/{id}/{id}', '3.1'),
    'a 3.2 parameter of that literal name': paths(
      '3.2',
      `/{id:int}: {get: {parameters: [{name: 'id:int', in: path}]}}`,
    ),
    'a parameter whose name ends in a colon': paths('3.0', `'/{key:}': {parameters: [{name: 'key:', in: path}]}`),
    '{proxy+} for API Gateway': paths('3.0', `/{proxy+}: {x-amazon-apigateway-any-method: {}}`),
    'an extension under paths': path('x-/:id'),
  },
});
