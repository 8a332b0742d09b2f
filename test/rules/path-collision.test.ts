import { api, paths, VERSIONS } from '../support/documents';
import { each, testRule } from '../support/rule';

const pair = (keys, version = '3.0') =>
  paths(
    version,
    keys
      .split(' ')
      .map(key => `${JSON.stringify(key)}: {}`)
      .join('\n'),
  );

testRule('codegen-path-collision', {
  reports: {
    ...each(VERSIONS, version => [
      pair('/a/{x} /a/{y}', version),
      { '#/paths/~1a~1{y}': 'differs from "/a/{x}" only in the names of its variables' },
    ]),
    'each later path, against the first': [
      pair('/{a}/{b}.json /{b}/{a}.json /{c}/{d}.json'),
      { '#/paths/~1{b}~1{a}.json': '"/{a}/{b}.json"', '#/paths/~1{c}~1{d}.json': '"/{a}/{b}.json"' },
    ],
    'the same operator': [pair('/{+a} /{+b}'), { '#/paths/~1{+b}': '"/{+a}"' }],
    'paths with different methods': [
      paths('3.1', '/{a}: {get: {}}\n/{b}: {put: {}}'),
      { '#/paths/~1{b}': 'Move its operations there, and rename their path parameters to match.' },
    ],
    'paths with one method': [
      paths('3.1', '/{a}: {get: {}, put: {}}\n/{b}: {put: {}}'),
      { '#/paths/~1{b}': 'Both have PUT, so merge them' },
    ],
  },
  silent: {
    ...each(
      [
        '/a/{x} /a/mine',
        '/a/{x} /a/{y}/',
        '/a/{x} /A/{y}',
        '/a/{x} /a/{y}.json',
        '/{x}/a /b/{y}',
        '/a/{x}:run /a/{y}:stop',
        '/a/{x} /a/{+y}',
        '/a{?x} /a{?y}',
        '/{name=projects/*} /{parent=folders/*}',
        '/{a} x-{b} x-{c}',
      ],
      keys => pair(keys),
    ),
    webhooks: api('3.1', `webhooks: {'{a}': {}, '{b}': {}}`),
    callbacks: paths('3.0', `/a: {post: {callbacks: {done: {'{$request.body#/a}': {}, '{$request.body#/b}': {}}}}}`),
  },
});
