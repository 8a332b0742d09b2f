import { api, paths } from '../support/documents';
import { each, testRule } from '../support/rule';

const path = (key, version = '3.1') => paths(version, `${JSON.stringify(key)}: {}`);
const pointer = key => `#/paths/${key.replaceAll('/', '~1')}`;

const ADVICE = {
  '/files/{+path}': 'Write "/files/{path}"; note that a path parameter cannot span "/".',
  '/doc{#part}': 'Write "/doc"; a fragment is never sent.',
  '/report{.format}': 'Write "/report.{format}".',
  '/tree{/branch}': 'Write "/tree/{branch}".',
  '/map{;lat}': 'Write "/map{lat}" with "style: matrix" on "lat".',
  '/find{?q}': 'Write "/find" and declare "q" as a query parameter.',
  '/find{?q,page}{&size}': 'declare "q", "page" and "size" as query parameters.',
  '/ids/{id*}': 'Write "/ids/{id}".',
  '/shard/{key:2}': 'Write "/shard/{key}".',
  '/at/{x,y}': 'Write "/at/{x},{y}".',
  '/{+a}/{+b}': '"{+a}" and "{+b}" are RFC 6570 syntax, which OpenAPI 3.1 does not support. Write "/{a}/{b}"',
};

testRule('codegen-path-template-rfc6570', {
  reports: {
    ...each(Object.keys(ADVICE), key => [path(key), { [pointer(key)]: ADVICE[key] }]),
    ...each(['2.0', '3.0'], version => [path('/{+p}', version), { '#/paths/~1{+p}': `OpenAPI ${version}` }]),
    'server URLs at every level': [
      api(
        '3.0',
        `
        servers: [{url: 'https://{+host}/v1'}]
        paths:
          /a:
            servers: [{url: '/ok/{v}'}, {url: '/v{.minor}'}]
            get: {servers: [{url: '{/base*}'}]}`,
      ),
      {
        '#/servers/0/url': 'Write "https://{host}/v1".',
        '#/paths/~1a/servers/1/url': '',
        '#/paths/~1a/get/servers/0/url': '',
      },
    ],
    'a parameter of that literal name before 3.2': [
      paths('3.1', `/{+p}: {parameters: [{name: +p, in: path}]}`),
      { '#/paths/~1{+p}': '' },
    ],
  },
  silent: {
    ...each(
      [
        '/{pet.id}',
        '/{pet-id}',
        '/{a}.{b}',
        '/things/{id}:cancel',
        '/jcr:root',
        "/Users('{id}')",
        '/{名前}',
        '/a+b,c*',
      ],
      path,
    ),
    ...each(['/{**rest}', '/{id:int}', '/{id:[0-9]{1,3}}', '/{{+a}}', '/{+a'], path),
    '3.2': path('/{+p}', '3.2'),
    'an extension under paths': path('x-{+p}'),
    'a callback key': paths('3.0', `/a: {post: {callbacks: {done: {'{$request.body#/url}{?x}': {}}}}}`),
    'a webhook name': api('3.1', `webhooks: {'{+p}': {}}`),
  },
});
