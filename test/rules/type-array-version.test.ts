import { D, paths, S, schema } from '../support/documents';
import { testRule } from '../support/rule';

const at = message => ({ [`${S}/A/type`]: message });

testRule('codegen-type-array-version', {
  reports: {
    'a nullable type': [schema('3.0', `{type: [string, 'null']}`), at('Write "type: string" with "nullable: true".')],
    'a nullable enum': [schema('3.0', `{type: [string, null], enum: [a]}`), at('and add null to "enum".')],
    'a list of one': [schema('3.0', `{type: [string]}`), at('Write "type: string".')],
    'an empty list': [schema('3.0', `{type: []}`), at('Write one type name.')],
    'several types': [schema('3.0', `{type: [string, integer]}`), at('"anyOf: [{type: string}, {type: integer}]"')],
    'the quoted null type': [schema('3.0', `{type: 'null'}`), at('nullable: true, enum: [null]')],
    'the unquoted null type': [schema('3.0', `{type: null}`), at('does not have the null type')],
    "a null member, with its sibling's type": [
      schema('3.0', `{anyOf: [{type: integer}, {type: 'null'}]}`),
      { [`${S}/A/anyOf/1/type`]: 'Write "type: integer, nullable: true, enum: [null]".' },
    ],
    '2.0, where only generators object': [
      schema('2.0', `{type: [string, 'null']}`),
      {
        [`${D}/A/type`]:
          'Most generators for OpenAPI 2.0 do not support type arrays. Write "type: string" with "x-nullable',
      },
    ],
    'a 2.0 parameter and header': [
      paths(
        '2.0',
        `/a: {get: {parameters: [{in: query, type: [string]}], responses: {200: {headers: {H: {type: [string]}}}}}}`,
      ),
      { '#/paths/~1a/get/parameters/0/type': '', '#/paths/~1a/get/responses/200/headers/H/type': '' },
    ],
  },
  silent: {
    '3.1': schema('3.1', `{type: [string, 'null']}`),
    'a plain type': schema('3.0', `{type: string, nullable: true}`),
    'a property called type': schema('3.0', `{properties: {type: {type: string}}, required: [type]}`),
    'values that look like schemas': schema(
      '3.0',
      `{example: {type: [a]}, default: {type: [a]}, enum: [{type: [a]}], x-meta: {type: [a]}}`,
    ),
  },
});
