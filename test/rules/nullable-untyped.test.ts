import { ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const nullable = (rest, version = '3.0') =>
  schemas(version, `{A: {nullable: true, ${rest}}, B: {type: object}, N: {type: string, nullable: true}}`);
const at = message => ({ [`${S}/A/nullable`]: message });

testRule('codegen-nullable-untyped', {
  reports: {
    'an allOf wrapper': [
      nullable(`allOf: [${ref('B')}]`),
      at(`Write "anyOf: [${ref('B')}, {type: object, nullable: true, enum: [null]}]" in place of "allOf".`),
    ],
    'an anyOf': [
      nullable(`anyOf: [{type: string}, {type: integer}]`),
      at('Add the member {type: string, nullable: true'),
    ],
    'a oneOf that null matches twice': [nullable(`oneOf: [${ref('N')}, {}]`), at('"oneOf" still rejects null')],
  },
  silent: {
    ...each(
      [
        `allOf: [${ref('N')}]`,
        `anyOf: [${ref('B')}, ${ref('N')}]`,
        `type: object, allOf: [${ref('B')}]`,
        'description: x',
        `allOf: [${ref('Missing')}]`,
      ],
      rest => nullable(rest),
    ),
    '3.1': nullable(`allOf: [${ref('B')}]`, '3.1'),
  },
});
