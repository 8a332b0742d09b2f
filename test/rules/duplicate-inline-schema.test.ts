import { api, ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const POINT = '{properties: {x: {type: number}, y: {type: number}}}';
const LINE = `{properties: {from: ${POINT}, to: ${POINT}}}`;
const beside = entries => schemas('3.1', `{Point: ${POINT}, ${entries}}`);

testRule('codegen-duplicate-inline-schema', {
  reports: {
    'an object': [beside(`A: {items: ${POINT}}`), { [`${S}/A/items`]: `write "$ref: '${S}/Point'".` }],
    'an enum in a parameter': [
      schemas(
        '3.0',
        'Order: {enum: [asc, desc]}',
        `paths: {/a: {parameters: [{name: sort_order, schema: {enum: [desc, asc]}}]}}`,
      ),
      { '#/paths/~1a/parameters/0/schema': 'This inline enum has the same structure as schemas.Order' },
    ],
    'a small enum that is named after the schema, with its owner': [
      schemas('3.0', '{HatchState: {enum: [open, shut]}, Hatch: {properties: {state: {enum: [open, shut]}}}}'),
      { [`${S}/Hatch/properties/state`]: 'schemas.HatchState' },
    ],
    'an enum of three values under any name': [
      schemas('3.0', '{Size: {enum: [s, m, l]}, A: {properties: {p: {enum: [s, m, l]}}}}'),
      { [`${S}/A/properties/p`]: 'schemas.Size' },
    ],
    'only the outermost copy': [
      beside(`Line: {properties: {from: ${ref('Point')}, to: ${ref('Point')}}}, A: {items: ${LINE}}`),
      { [`${S}/A/items`]: 'schemas.Line' },
    ],
    'nothing inside a reported duplicate': [
      beside(`A: {items: ${POINT}}, B: {items: ${POINT}}`),
      { [`${S}/A/items`]: '' },
    ],
    'a copy in another file, with the way back': [
      { 'openapi.yaml': beside(`A: {$ref: 'parts/a.yaml'}`), 'parts/a.yaml': `items: ${POINT}` },
      { 'parts/a.yaml#/items': `$ref: '../openapi.yaml${S}/Point'` },
    ],
  },
  silent: {
    'one property': schemas('3.1', `{B: {properties: {x: {}}}, A: {items: {properties: {x: {}}}}}`),
    ...each(['[read, write]', '[read, write, null]', '[1, 2, 3, 4]'], values =>
      schemas('3.1', `{HatchState: {enum: ${values}}, Door: {properties: {state: {enum: ${values}}}}}`),
    ),
    'a copy inside a duplicate that is silenced': beside(
      `A: {items: ${ref('Point')}}, B: {x-lint-ignore: codegen-duplicate-schema, items: ${POINT}}`,
    ),
    'one enum value': schemas('3.1', `{B: {enum: [a]}, A: {items: {enum: [a]}}}`),
    'two inline copies and no name': schemas('3.1', `A: ${LINE}`),
    'another constraint': beside(`A: {items: {required: [x], properties: {x: {type: number}, y: {type: number}}}}`),
    'an example': beside(`A: {example: ${POINT}}`),
    'the items of a 2.0 parameter, which take no $ref': api(
      '2.0',
      `
      definitions: {Order: {enum: [a, b]}}
      parameters: {P: {in: query, items: {enum: [a, b]}}}`,
    ),
    'an ignored name': [beside(`A: {items: ${POINT}}`), { ignore: ['Point'] }],
    'mode: none': [beside(`A: {items: ${POINT}}`), { mode: 'none' }],
  },
});
