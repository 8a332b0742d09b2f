import { D, ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

testRule('codegen-self-reference', {
  reports: {
    ...each(['allOf', 'anyOf', 'oneOf'], keyword => [
      schemas('3.0', `A: {${keyword}: [{type: object}, ${ref('A')}]}`),
      { [`${S}/A/${keyword}/1/$ref`]: 'makes schemas.A a member of itself, which' },
    ]),
    'aliases of each other': [
      schemas('2.0', `{A: {$ref: '${D}/B'}, B: {$ref: '${D}/A'}}`),
      { [`${D}/B/$ref`]: 'through definitions.B' },
    ],
    'each heir that its parent lists': [
      schemas('3.1', `{P: {oneOf: [${ref('A')}, ${ref('B')}]}, A: {allOf: [${ref('P')}]}, B: {allOf: [${ref('P')}]}}`),
      { [`${S}/A/allOf/0/$ref`]: 'to a base schema', [`${S}/B/allOf/0/$ref`]: 'through schemas.B' },
    ],
    'a loop that is entered in the middle, at the way back to its first schema': [
      schemas('3.1', `{Z: {allOf: [${ref('B')}]}, A: {allOf: [${ref('B')}]}, B: {allOf: [${ref('A')}]}}`),
      { [`${S}/B/allOf/0/$ref`]: 'schemas.A' },
    ],
    'a loop inside a loop': [
      schemas('3.1', `{A: {anyOf: [${ref('B')}]}, B: {anyOf: [${ref('A')}, ${ref('C')}]}, C: {anyOf: [${ref('B')}]}}`),
      { [`${S}/B/anyOf/0/$ref`]: 'schemas.A', [`${S}/C/anyOf/0/$ref`]: 'schemas.B' },
    ],
    'a loop in another file': [
      { 'openapi.yaml': schemas('3.0', 'A: {$ref: a.yaml}'), 'a.yaml': `allOf: [{$ref: '#'}]` },
      { 'a.yaml#/allOf/0/$ref': '' },
    ],
  },
  silent: {
    ...each(
      [
        `properties: {p: ${ref('A')}}`,
        `items: ${ref('A')}`,
        `additionalProperties: ${ref('A')}`,
        `oneOf: [{items: ${ref('A')}}]`,
        `example: {allOf: [${ref('A')}]}`,
      ],
      text => schemas('3.1', `A: {${text}}`),
    ),
    'a diamond': schemas(
      '3.1',
      `{A: {allOf: [${ref('B')}, ${ref('C')}]}, B: {allOf: [${ref('D')}]}, C: {allOf: [${ref('D')}]}, D: {}}`,
    ),
    'heirs that a mapping alone lists': schemas(
      '3.0',
      `{P: {discriminator: {propertyName: k, mapping: {a: A}}}, A: {allOf: [${ref('P')}]}}`,
    ),
  },
});
