import { D, ref, S, schema, schemas } from '../support/documents';
import { testRule } from '../support/rule';

const NULLABLE = `{properties: {p: {type: [string, 'null']}}}`;
const body = `{content: {application/json: {schema: ${ref('A')}}}}`;
const used = operations => schemas('3.1', `A: ${NULLABLE}`, `paths: {/a: {${operations}}}`);
const found = { [`${S}/A/properties/p`]: 'Add it to "required", or stop allowing null.' };

testRule('codegen-nullable-optional', {
  reports: {
    '2.0': [schema('2.0', `{properties: {p: {type: string, x-nullable: true}}}`), { [`${D}/A/properties/p`]: '' }],
    '3.0': [schema('3.0', `{properties: {p: {type: string, nullable: true}}}`), found],
    '3.1': [schema('3.1', NULLABLE), found],
    'a null member': [schema('3.1', `{properties: {p: {anyOf: [{type: string}, {type: 'null'}]}}}`), found],
    'a nullable target': [schemas('3.1', `{A: {properties: {p: ${ref('B')}}}, B: {type: [string, 'null']}}`), found],
    'a PATCH body that is a response too': [used(`patch: {requestBody: ${body}, responses: {200: ${body}}}`), found],
    'a PATCH body that PUT shares': [used(`patch: {requestBody: ${body}}, put: {requestBody: ${body}}`), found],
  },
  silent: {
    'a required property': schema('3.1', `{required: [p], properties: {p: {type: [string, 'null']}}}`),
    'one that the enclosing allOf requires': schema('3.1', `{allOf: [${NULLABLE}, {required: [p]}]}`),
    'an untyped property': schema('3.1', `{properties: {p: {}}}`),
    'a nullable that the enum undoes': schema('3.0', `{properties: {p: {type: string, nullable: true, enum: [a]}}}`),
    'a PATCH body': used(`patch: {requestBody: ${body}}`),
  },
});
