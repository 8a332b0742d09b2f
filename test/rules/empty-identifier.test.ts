import { S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const withKeywords = text => schema('3.1', `{${text}}`);

testRule('codegen-empty-identifier', {
  reports: {
    'enum values': [
      withKeywords(`enum: ['*', all, '<=', '👍']`),
      { [`${S}/A/enum/0`]: 'Name it with "x-enum-varnames".', [`${S}/A/enum/2`]: '"<="', [`${S}/A/enum/3`]: '' },
    ],
    'a property': [
      withKeywords('properties: {_: {}, /: {}}'),
      { [`${S}/A/properties/_`]: '', [`${S}/A/properties/~1`]: '' },
    ],
  },
  silent: each(
    [
      `enum: ['', null, 1, '+1', 赤]`,
      `properties: {'': {}}`,
      `enum: ['*'], x-enum-varnames: [All]`,
      'properties: {_: {x-go-name: Rest}}',
      `patternProperties: {'.*': {}}`,
    ],
    withKeywords,
  ),
});
