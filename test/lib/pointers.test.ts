import { componentRef, formatPointer, getVersionedPointer, parsePointer, pointerToHuman } from '../../functions/lib';

test.each([
  ['', []],
  ['#', []],
  ['/', ['']],
  ['/a~1b/~01', ['a/b', '~1']],
  ['/a%20b', ['a%20b']],
  ['#/a%20b/%7Bid%7D', ['a b', '{id}']],
])('parsePointer reads "%s"', (text, segments) => {
  expect(parsePointer(text)).toEqual(segments);
});

test.each(['a/b', '#a', '/a~2', '/a~', '#/100%'])('parsePointer names the malformed "%s"', text => {
  expect(() => parsePointer(text)).toThrow(`Malformed JSON Pointer "${text}"`);
});

test('formatPointer escapes, and leaves braces and spaces readable', () => {
  expect(formatPointer(['paths', '/blogs/new~posts'])).toBe('#/paths/~1blogs~1new~0posts');
  expect(formatPointer(['{a b}', '5%', 0])).toBe('#/{a b}/5%25/0');
});

test.each([
  ['schemas', 'Pet', '2.0', '#/definitions/Pet'],
  ['securitySchemes', 'key', '2.0', '#/securityDefinitions/key'],
  ['headers', 'H', '2.0', null],
  ['pathItems', 'P', '3.0', null],
  ['pathItems', 'a/b', '3.1', '#/components/pathItems/a~1b'],
  ['mediaTypes', 'M', '3.1', null],
  ['mediaTypes', 'M', '3.2', '#/components/mediaTypes/M'],
])('componentRef(%s, %s, %s)', (kind, name, version, expected) => {
  expect(componentRef(kind, name, version)).toBe(expected);
});

test('an unknown version or section is named', () => {
  expect(() => componentRef('schemas', 'A', '3.0.3')).toThrow('Unknown OpenAPI version "3.0.3"');
  expect(() => getVersionedPointer('#', 3.1)).toThrow('Unknown OpenAPI version 3.1');
  expect(() => componentRef('models', 'A', '3.0')).toThrow('"models"');
});

test.each([
  ['paths.~1pets.get.parameters.0', 'GET /pets, parameter #0'],
  ['paths./v1.0/pets.json.get.parameters[0]', 'GET /v1.0/pets.json, parameter #0'],
  [['paths', '/pets', 'get', 'parameters', 0], 'GET /pets, parameter #0'],
  ['#/paths/~1pets/post/requestBody/content/application~1json', 'POST /pets, requestBody (content.application/json)'],
  ['#/paths/~1v1.0~1pets/get/responses/404', 'GET /v1.0/pets, response 404'],
  ['#/paths/~1pets/get/summary', 'GET /pets (summary)'],
  ['#/paths/~1pets/parameters/0', '/pets, parameter #0'],
  ['#/paths/~1pets/query', 'QUERY /pets'],
  ['#/paths/~1pets/additionalOperations/COPY/responses/200', 'COPY /pets, response 200'],
  ['#/paths/~1a/post/callbacks/done/{$url}/put', 'POST /a, callback done, PUT {$url}'],
  ['#/components/callbacks/Done/{$url}/post', 'callbacks.Done, POST {$url}'],
  ['#/webhooks/newPet/post', 'POST webhook newPet'],
  ['#/components/schemas/Pet/properties/name', 'schemas.Pet (properties.name)'],
  ['#/definitions/Pet/required', 'definitions.Pet (required)'],
  ['#/foo/bar', 'foo.bar'],
  ['#', 'root'],
])('pointerToHuman(%j)', (pointer, text) => {
  expect(pointerToHuman(pointer)).toBe(text);
});

describe('getVersionedPointer', () => {
  const GET = '#/paths/~1a/get';
  const document = {
    parameters: { Body: { in: 'body' } },
    paths: { '/a': { get: {}, post: { parameters: [{ in: 'query' }, { $ref: '#/parameters/Body' }] } } },
  };

  test.each([
    ['2.0', '#/components/schemas/Pet/properties/servers', '#/definitions/Pet/properties/servers'],
    ['2.0', '#/components/securitySchemes/K', '#/securityDefinitions/K'],
    ['2.0', '#/components/responses/R/content/a/schema/items', '#/responses/R/schema/items'],
    ['2.0', `${GET}/responses/200/headers/H/schema/type`, `${GET}/responses/200/headers/H/type`],
    ['2.0', `${GET}/parameters/0/schema/enum`, `${GET}/parameters/0/enum`],
    ['2.0', '#/paths/~1a/post/requestBody', '#/paths/~1a/post/parameters/1'],
    ['2.0', '#/paths/~1a/post/requestBody/content/a/schema/type', '#/paths/~1a/post/parameters/1/schema/type'],
    ['2.0', `${GET}/requestBody`, null],
    ['2.0', `${GET}/x-meta/links`, `${GET}/x-meta/links`],
    ...['#/servers', '#/webhooks/w', `${GET}/callbacks`, `${GET}/responses/200/links`].map(text => ['2.0', text, null]),
    ...['examples', 'headers', 'pathItems', 'links', 'callbacks', 'requestBodies', 'mediaTypes'].map(section => [
      '2.0',
      `#/components/${section}/N`,
      null,
    ]),
    ['3.0', '#/webhooks/w', null],
    ['3.0', '#/components/schemas/A/$defs/B', null],
    ['3.0', '#/components/schemas/A/properties/const', '#/components/schemas/A/properties/const'],
    ['3.1', '#/paths/~1a/query', null],
    ['3.1', '#/webhooks/w', '#/webhooks/w'],
    ['3.2', '/paths/~1a/query', '#/paths/~1a/query'],
  ])('for %s turns %s into %s', (version, pointer, expected) => {
    expect(getVersionedPointer(pointer, version, document)).toBe(expected);
  });

  test('never guesses a body parameter', () => {
    expect(getVersionedPointer('#/paths/~1a/post/requestBody', '2.0')).toBeNull();
  });
});
