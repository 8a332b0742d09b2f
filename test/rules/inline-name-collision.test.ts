import { ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const OBJECT = '{properties: {p: {}}}';
const address = text => schemas('3.0', `{Pet: {properties: {address: ${text}}}, PetAddress: {}}`);
const json = `{content: {a/json: {schema: ${OBJECT}}, b/xml: {schema: ${OBJECT}}}}`;
const operation = text =>
  schemas('3.0', `{AddPetRequest: {}, AddPetResponse: {}}`, `paths: {/a: {post: {operationId: add_pet, ${text}}}}`);

testRule('codegen-inline-name-collision', {
  reports: {
    'an object': [
      address(OBJECT),
      { [`${S}/Pet/properties/address`]: 'and schemas.PetAddress both become PetAddress' },
    ],
    'an enum': [address('{enum: [a]}'), { [`${S}/Pet/properties/address`]: 'This inline enum' }],
    'a merger of several schemas': [
      schemas(
        '3.0',
        `{Pet: {properties: {address: {allOf: [${ref('A')}, ${ref('B')}]}}}, PetAddress: {}, A: {}, B: {}}`,
      ),
      { [`${S}/Pet/properties/address`]: 'both become PetAddress' },
    ],
    'an object by its title': [
      schemas('3.0', '{Pet: {properties: {home: {title: Address, properties: {p: {}}}}}, PetAddress: {}}'),
      { [`${S}/Pet/properties/home`]: 'both become PetAddress' },
    ],
    'the schema of a shared response': [
      `openapi: 3.0.0\ncomponents: {schemas: {Gone: {}}, responses: {Gone: ${json}}}`,
      { '#/components/responses/Gone/content/a~1json/schema': 'both become Gone' },
    ],
    'two inline names': [
      schemas('3.0', `{A: {properties: {b_c: ${OBJECT}}}, A_B: {properties: {c: ${OBJECT}}}}`),
      { [`${S}/A_B/properties/c`]: 'the one at schemas.A (properties.b_c)' },
    ],
    'a nested object': [
      schemas('3.0', `{Pet: {properties: {home: {properties: {town: ${OBJECT}}}}}, PetHomeTown: {}}`),
      { [`${S}/Pet/properties/home/properties/town`]: '' },
    ],
    'the first media type of the body and of the first 2xx response': [
      operation(`requestBody: ${json}, responses: {'400': ${json}, '201': ${json}, '202': ${json}}`),
      {
        '#/paths/~1a/post/requestBody/content/a~1json/schema': 'AddPetRequest',
        '#/paths/~1a/post/responses/201/content/a~1json/schema': 'AddPetResponse',
      },
    ],
    'a 2.0 body': [
      schemas(
        '2.0',
        'AddRequest: {}',
        `paths: {/a: {post: {operationId: add, parameters: [{name: b, in: body, schema: ${OBJECT}}]}}}`,
      ),
      { '#/paths/~1a/post/parameters/0/schema': '' },
    ],
  },
  silent: {
    ...each(
      [ref('PetAddress'), '{type: string}', '{type: object}', '{properties: {p: {}}, x-go-type-name: Home}'],
      address,
    ),
    'an error response': operation(`responses: {'404': ${json}}`),
    'a body that is a reference': operation(`requestBody: {content: {a: {schema: ${ref('AddPetRequest')}}}}`),
    'two named schemas': schemas('3.0', `{pet: {properties: {a: ${OBJECT}}}, Pet: {properties: {a: ${OBJECT}}}}`),
  },
});
