import { S, schema } from '../support/documents';
import { testRule } from '../support/rule';

const at = message => ({ [`${S}/A/enum`]: message });

testRule('codegen-nullable-enum', {
  reports: {
    'nullable without null': [
      schema('3.0', `{type: string, nullable: true, enum: [a]}`),
      at('Add null to "enum", or remove "nullable".'),
    ],
    'the null type without null': [
      schema('3.1', `{type: [string, 'null'], enum: [a]}`),
      at("or remove the type 'null'."),
    ],
    "the string 'null'": [
      schema('3.0', `{type: string, nullable: true, enum: ['null']}`),
      at("its 'null' is a string"),
    ],
    'a const': [schema('3.1', `{type: [string, 'null'], const: a}`), { [`${S}/A/const`]: 'Write "enum: [a, null]"' }],
    'null without nullable': [schema('3.0', `{type: string, enum: [a, null]}`), at('Add "nullable: true"')],
    'null without the null type': [
      schema('3.2', `{type: string, enum: [a, null]}`),
      at(`Write "type: [string, 'null']"`),
    ],
  },
  silent: {
    'agreement in 3.0': schema('3.0', `{type: string, nullable: true, enum: [a, null]}`),
    'agreement in 3.1': schema('3.1', `{type: [string, 'null'], enum: [a, null]}`),
    'no null anywhere': schema('3.1', `{type: string, enum: [a]}`),
    'no type': schema('3.0', `{nullable: true, enum: [a]}`),
    'null and no type': schema('3.1', `{enum: [a, null]}`),
    'a nullable that 3.1 ignores': schema('3.1', `{type: string, nullable: true, enum: [a]}`),
    '2.0': schema('2.0', `{type: string, x-nullable: true, enum: [a]}`),
    'a malformed enum': schema('3.0', `{type: string, nullable: true, enum: a}`),
  },
});
