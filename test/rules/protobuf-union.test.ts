import { ref, S, schemas } from '../support/documents';
import { testRule } from '../support/rule';

testRule('codegen-protobuf-union', {
  reports: {
    'a union, its variants and what refers to them, but not what they refer to': [
      schemas(
        '3.1',
        `
        Pet: {oneOf: [${ref('Cat')}, ${ref('Dog')}]}
        Cat: {properties: {toy: ${ref('Toy')}}}
        Dog: {type: object}
        Toy: {type: object}
        Owner: {properties: {pets: {items: ${ref('Pet')}}, street: ${ref('Street')}}}
        Street: {additionalProperties: ${ref('Owner')}}`,
      ),
      {
        [`${S}/Pet`]: 'it holds a oneOf.',
        [`${S}/Cat`]: 'it is a variant of the oneOf of schemas.Pet.',
        [`${S}/Dog`]: '',
        [`${S}/Owner`]: 'it refers to Pet, which holds a oneOf.',
        [`${S}/Street`]: 'it refers to Owner -> Pet, which holds a oneOf.',
      },
    ],
    'a nested union': [
      schemas('3.0', `A: {properties: {p: {oneOf: [{type: string}, {type: integer}]}}}`),
      { [`${S}/A`]: 'holds a oneOf at schemas.A (properties.p)' },
    ],
  },
  silent: {
    'one schema or null': schemas('3.1', `{A: {oneOf: [${ref('B')}, {type: 'null'}]}, B: {type: object}}`),
    'a cycle': schemas('3.1', `{A: {items: ${ref('B')}}, B: {items: ${ref('A')}}}`),
  },
});
