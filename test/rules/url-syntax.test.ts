import { api, paths, VERSIONS } from '../support/documents';
import { each, testRule } from '../support/rule';

const path = (key, version = '3.0') => paths(version, `${JSON.stringify(key)}: {}`);
const pointer = key => `#/paths/${key.replaceAll('/', '~1')}`;
const server = (url, version = '3.1') =>
  api(version, `servers: [{url: ${JSON.stringify(url)}, variables: {region: {default: eu}}}]`);

const QUERIES = {
  '/a?b={b}': '"?b={b}" is a query string, which OpenAPI does not allow in a path. Write "/a", and declare "b" with',
  '/a/{id}?list&max=1': 'Write "/a/{id}", and declare "list" and "max" with "in: query".',
  '/a?{b}': 'declare "b"',
  '/a?b=1{&c}': 'declare "b" with',
  '/a?': 'Write "/a".',
};

const SERVERS = {
  'https://{region.example.com/v1': 'has a brace without a partner. Write "https://{region}.example.com/v1".',
  'https://api.region}.example.com': 'Write "https://api.{region}.example.com".',
  'https://{zone.example.com': 'Put one pair of braces around the name, and declare it under "variables".',
  'https://{region}}.example.com': 'Write "https://{region}.example.com".',
  '{{host}}/v1': '"{{host}}" doubles its braces. Write "{host}/v1", and declare "host" under "variables".',
  'https://{}.example.com': 'names no parameter',
  'https://{a{b}}': 'nests braces',
};

testRule('codegen-url-syntax', {
  reports: {
    ...each(Object.keys(QUERIES), key => [path(key), { [pointer(key)]: QUERIES[key] }]),
    ...each(VERSIONS, version => [path('/a?b', version), { '#/paths/~1a?b': '' }]),
    ...each(Object.keys(SERVERS), url => [server(url), { '#/servers/0/url': SERVERS[url] }]),
    'a query string that tells two paths apart': [
      paths('3.0', '/a: {}\n/a?list: {}'),
      { '#/paths/~1a?list': 'Write "/a", as one path with the others that start so, and declare "list"' },
    ],
    'a repeated variable in 3.2': [
      server('https://{region}.example.com/{region}', '3.2'),
      { '#/servers/0/url': 'Write "https://{region}.example.com/{region2}", and declare "region2"' },
    ],
    "an operation's and a link's server": [
      paths('3.0', `/a: {get: {servers: [{url: '{a'}], responses: {'200': {links: {next: {server: {url: 'b}'}}}}}}}`),
      { '#/paths/~1a/get/servers/0/url': '', '#/paths/~1a/get/responses/200/links/next/server/url': '' },
    ],
  },
  silent: {
    ...each(['/a{?b}', '/a/{id?}', '/a/:id?', '/a/{id:[0-9]?}', '/a#b?c', '/a%3Fb', 'x-a?b'], key => path(key)),
    ...each(
      ['https://{region}.example.com:8080/{region}', 'https://example.com/{+base}', '/<base>', '/v1?a=b', '${HOST}'],
      url => server(url),
    ),
    'a callback': paths('3.0', `/a: {post: {callbacks: {done: {'https://a.example?b={$request.body#/b}': {}}}}}`),
    'a malformed server': api('3.0', 'servers: [null, {url: 5}]'),
  },
});
