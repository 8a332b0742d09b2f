import { ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const union = text =>
  schemas(
    '3.1',
    `
    A: {${text}}
    Id: {type: string}
    Key: {type: string, description: another name}
    Base: {discriminator: {propertyName: kind}}
    Cat: {allOf: [${ref('Base')}]}
    Dog: {allOf: [${ref('Base')}]}`,
  );

testRule('codegen-duplicate-union-member', {
  reports: {
    'one reference twice': [
      union(`oneOf: [${ref('Id')}, ${ref('Id')}]`),
      { [`${S}/A/oneOf/1`]: 'is rejected. Remove one.' },
    ],
    'scalars that exist for their name': [
      union(`oneOf: [${ref('Id')}, {type: integer}, ${ref('Key')}]`),
      { [`${S}/A/oneOf/2`]: 'Members #0 (schemas.Id) and #2 (schemas.Key)' },
    ],
    'each later copy': [
      union('oneOf: [{title: a}, {title: b}, true]'),
      { [`${S}/A/oneOf/1`]: '', [`${S}/A/oneOf/2`]: '#0 and #2' },
    ],
  },
  silent: each(
    [
      `oneOf: [${ref('Id')}, {type: string, format: date}]`,
      `anyOf: [${ref('Id')}, ${ref('Key')}]`,
      `oneOf: [${ref('Id')}, ${ref('Key')}], discriminator: {propertyName: kind}`,
      `oneOf: [${ref('Cat')}, ${ref('Dog')}]`,
      `oneOf: [${ref('Gone')}, ${ref('Lost')}]`,
      'oneOf: [{required: [a]}, {required: [b]}]',
      'oneOf: [null, null]',
    ],
    union,
  ),
});
