import { api, paths } from '../support/documents';
import { testRule } from '../support/rule';

testRule('codegen-tag-collision', {
  reports: {
    'the root list': [
      api('3.0', `tags: [{name: pet store}, {name: PetStore}]`),
      { '#/tags/1/name': 'the class name PetStore' },
    ],
    'only the first use, with the root list first': [
      api(
        '2.0',
        `
        paths: {/a: {get: {tags: [x, Pets]}, put: {tags: [Pets]}}}
        tags: [{name: pets}]`,
      ),
      { '#/paths/~1a/get/tags/1': 'Write "pets" throughout' },
    ],
    'two operations': [
      paths('3.1', `/a: {get: {tags: [a-b]}, put: {tags: [a_b]}}`),
      { '#/paths/~1a/put/tags/0': '(GET /a)' },
    ],
  },
  silent: {
    'one spelling': api(
      '3.0',
      `
      tags: [{name: pets}, {name: pets}]
      paths: {/a: {get: {tags: [pets, pet]}}}`,
    ),
    'malformed tags': paths('3.0', `/a: {get: {tags: [null, 1, {}]}, put: {tags: a}}`),
  },
});
