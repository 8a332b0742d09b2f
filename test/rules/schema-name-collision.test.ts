import { api, D, S, schemas } from '../support/documents';
import { testRule } from '../support/rule';

testRule('codegen-schema-name-collision', {
  reports: {
    'two spellings': [
      schemas('3.0', `{pet_tag: {}, PetTag: {}}`),
      { [`${S}/PetTag`]: 'both become PetTag in generated code' },
    ],
    '2.0': [schemas('2.0', `{a.b: {}, a-b: {}}`), { [`${D}/a-b`]: '"a.b" and "a-b"' }],
    'names that share a file': [
      schemas('3.1', `{Username: {}, UserName: {}}`),
      { [`${S}/UserName`]: 'share a file on Windows and macOS' },
    ],
    "another file's components": [
      { 'openapi.yaml': schemas('3.0', `Pet: {items: {$ref: 'b.yaml${S}/pet'}}`), 'b.yaml': schemas('3.0', 'pet: {}') },
      { [`b.yaml${S}/pet`]: 'schemas.Pet in openapi.yaml' },
    ],
  },
  silent: {
    'different words': schemas('3.0', `{Pet: {}, Pets: {}, 犬: {}, 猫: {}}`),
    'other sections': api('3.0', `components: {schemas: {Pet: {}}, responses: {pet: {}}}`),
    'a renamed schema': schemas('3.0', `{pet: {}, Pet: {x-go-name: Animal}}`),
    'file names under snake_case alone': [schemas('3.1', `{Username: {}, UserName: {}}`), { conventions: ['snake'] }],
  },
});
