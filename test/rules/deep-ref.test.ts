import { api, ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const OWNER = `A: {properties: {p: {items: {}}, definitions: {items: {}}}, allOf: [{}], $defs: {D: {items: {}}}, definitions: {E: {}}}`;
const pointingAt = pointer => schemas('3.1', `{${OWNER}, B: {not: ${ref(pointer)}}}`);

testRule('codegen-deep-ref', {
  reports: {
    ...each(
      ['A/properties/p', 'A/properties/p/items', 'A/allOf/0', 'A/$defs/D/items', 'A/properties/definitions/items'],
      pointer => [pointingAt(pointer), { [`${S}/B/not/$ref`]: 'points inside another schema' }],
    ),
    'a schema in a path': [
      schemas('3.0', `A: {$ref: '#/paths/~1a/parameters/0/schema'}`, 'paths: {/a: {parameters: [{schema: {}}]}}'),
      { [`${S}/A/$ref`]: 'points into a path, at /a, parameter #0 (schema)' },
    ],
    'a pointer that passes through another $ref': [
      schemas('3.0', `{A: {items: ${ref('B')}}, B: {$defs: {D: {}}}, C: {not: ${ref('A/items/$defs/D')}}}`),
      { [`${S}/C/not/$ref`]: `Write "${S}/B/$defs/D".` },
    ],
    'a property of a schema in another file': [
      {
        'openapi.yaml': schemas('3.0', `A: {items: {$ref: 'b.yaml#/Pet/properties/id'}}`),
        'b.yaml': 'Pet: {properties: {id: {}}}',
      },
      { [`${S}/A/items/$ref`]: 'in b.yaml' },
    ],
  },
  silent: {
    ...each(['A', 'A/$defs/D', 'A/definitions/E', 'A/properties/gone'], pointingAt),
    'a response or parameter in a path': api(
      '3.0',
      `paths: {/a: {parameters: [{name: a}]}, /b: {parameters: [{$ref: '#/paths/~1a/parameters/0'}]}}`,
    ),
    'a file, and a key of one': {
      'openapi.yaml': schemas('3.0', `A: {items: {$ref: b.yaml}, not: {$ref: 'c.yaml#/paths'}}`),
      'b.yaml': '{}',
      'c.yaml': 'paths: {}',
    },
    'an example': schemas('3.1', `{${OWNER}, B: {example: ${ref('A/properties/p')}}}`),
  },
});
