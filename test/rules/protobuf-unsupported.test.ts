import { ref, S, schemas } from '../support/documents';
import { each, testRule } from '../support/rule';

const withKeywords = (text, version = '3.1') =>
  schemas(version, `{A: {${text}}, B: {type: object}, C: {type: object}, List: {type: array, items: {type: string}}}`);
const BOTH = `[${ref('B')}, ${ref('C')}]`;

const MESSAGES = {
  [`allOf: ${BOTH}`]: 'cannot be merged',
  [`anyOf: ${BOTH}`]: 'has no "anyOf"',
  'not: {}': 'has no "not"',
  [`oneOf: ${BOTH}`]: 'add a "discriminator".',
  [`oneOf: [${ref('B')}, {}], discriminator: {propertyName: k}`]: 'To get there, move each inline member',
  'items: {type: array}': 'no array of arrays',
  [`items: ${ref('List')}`]: 'no array of arrays',
  'type: [string, integer]': 'this has 2',
};

testRule('codegen-protobuf-unsupported', {
  reports: each(Object.keys(MESSAGES), text => [
    withKeywords(text),
    { [`${S}/A/${text.split(':')[0]}`]: MESSAGES[text] },
  ]),
  silent: {
    ...each(
      [
        `oneOf: ${BOTH}, discriminator: {propertyName: k}`,
        `type: [string, 'null']`,
        `anyOf: [${ref('B')}, {type: 'null'}]`,
        `oneOf: [{const: null}, {type: string}]`,
        `items: {properties: {row: ${ref('List')}}}`,
      ],
      text => withKeywords(text),
    ),
    ...each(
      [`anyOf: [${ref('B')}, {type: object, nullable: true, enum: [null]}]`, `allOf: [${ref('B')}], nullable: true`],
      text => withKeywords(text, '3.0'),
    ),
  },
});
