import { api, paths } from '../support/documents';
import { testRule } from '../support/rule';

testRule('codegen-operation-collision', {
  reports: {
    'two spellings': [
      paths('2.0', `/a: {put: {operationId: list_pets}, get: {operationId: listPets}}`),
      { '#/paths/~1a/get/operationId': 'PUT /a ("list_pets") and GET /a ("listPets") both become ListPets' },
    ],
    'an exact repeat in a webhook': [
      api(
        '3.1',
        `
        paths: {/a: {get: {operationId: x}}}
        webhooks: {w: {post: {operationId: x}}}`,
      ),
      { '#/webhooks/w/post/operationId': '' },
    ],
    'a derived name after an operationId': [
      paths('3.0', `{/a: {get: {operationId: getPetsById}}, '/pets/{id}': {get: {}}}`),
      { '#/paths/~1pets~1{id}/get': 'Give this one an operationId.' },
    ],
    'two derived names': [
      paths('3.0', `{/a-b: {get: {}}, /a/b: {get: {}}}`),
      { '#/paths/~1a~1b/get': 'no operationId, so "getAB"' },
    ],
    'an additional operation': [
      paths('3.2', `/a: {get: {operationId: copyA}, additionalOperations: {COPY: {}}}`),
      { '#/paths/~1a/additionalOperations/COPY': '' },
    ],
  },
  silent: {
    'different methods and paths': paths(
      '3.0',
      `{/pets: {get: {}, put: {}}, '/pets/{id}': {get: {}}, /pets/id: {get: {}}}`,
    ),
    'webhooks without an operationId': api('3.1', `webhooks: {a-b: {post: {}}, a_b: {post: {}}}`),
    'a path item that two paths share': paths('3.1', `{/a: {get: {operationId: x}}, /b: {$ref: '#/paths/~1a'}}`),
    "a link's operationId": paths(
      '3.0',
      `/a: {get: {operationId: x, responses: {200: {links: {l: {operationId: x}}}}}}`,
    ),
  },
});
