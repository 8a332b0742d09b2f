import { D, paths, ref, S, schema, schemas } from '../support/documents';
import { testRule } from '../support/rule';

const at = message => ({ [`${S}/A/nullable`]: message });

testRule('codegen-nullable-keyword', {
  reports: {
    'nullable in 3.1': [schema('3.1', `{type: string, nullable: true}`), at(`Write "type: [string, 'null']".`)],
    'a nullable enum': [schema('3.2', `{type: string, nullable: true, enum: [a]}`), at('and add null to "enum".')],
    'a nullable const': [schema('3.1', `{type: string, nullable: true, const: a}`), at('"enum: [a, null]"')],
    'an untyped schema': [schema('3.1', `{nullable: true}`), at('accepts null already')],
    'a reference': [
      schemas('3.1', `{A: {$ref: '${S}/B', nullable: true}, B: {type: object}}`),
      at(`Write "anyOf: [{$ref: '${S}/B'}, {type: 'null'}]".`),
    ],
    'an allOf wrapper': [
      schemas('3.1', `{A: {allOf: [${ref('B')}], nullable: true}, B: {type: object}}`),
      at('in place of "allOf"'),
    ],
    'a union': [
      schema('3.1', `{oneOf: [{type: string}, {type: integer}], nullable: true}`),
      at(`Add the member {type: 'null'} to "oneOf".`),
    ],
    'nullable in 2.0': [schema('2.0', `{type: string, nullable: true}`), { [`${D}/A/nullable`]: '"x-nullable: true"' }],
    'a 2.0 parameter': [
      paths('2.0', `/a: {parameters: [{in: query, type: string, nullable: true}]}`),
      { '#/paths/~1a/parameters/0/nullable': '' },
    ],
    'x-nullable in 3.0': [
      schema('3.0', `{type: string, x-nullable: true}`),
      { [`${S}/A/x-nullable`]: '"nullable: true"' },
    ],
  },
  silent: {
    'nullable in 3.0': schema('3.0', `{type: string, nullable: true}`),
    'x-nullable in 2.0': schema('2.0', `{type: string, x-nullable: true}`),
    'nullable: false': schema('3.1', `{type: string, nullable: false}`),
    'both spellings in 2.0': schema('2.0', `{type: string, nullable: true, x-nullable: true}`),
    'both spellings in 3.0': schema('3.0', `{type: string, nullable: true, x-nullable: true}`),
    'both spellings in 3.1': schema('3.1', `{type: [string, 'null'], nullable: true}`),
    'a null member beside it': schema('3.1', `{anyOf: [{type: string}, {type: 'null'}], nullable: true}`),
    'a property called nullable': schema('3.1', `{properties: {nullable: true}}`),
    'an example': schema('3.1', `{examples: [{nullable: true}], default: {nullable: true}}`),
  },
});
