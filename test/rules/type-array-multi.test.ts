import { S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const typed = type => schema('3.1', `{type: ${type}}`);

testRule('codegen-type-array-multi', {
  reports: {
    'two types': [typed('[string, boolean]'), { [`${S}/A/type`]: '"oneOf: [{type: string}, {type: boolean}]"' }],
    'two types and null': [typed(`[string, boolean, 'null']`), { [`${S}/A/type`]: `{type: 'null'}]` }],
    'integer and number, which a oneOf would break': [
      typed('[integer, number]'),
      { [`${S}/A/type`]: 'Write "type: number", which includes the integers.' },
    ],
  },
  silent: {
    ...each(
      [`[string, 'null']`, '[string]', '[string, text]', '[string, integer, string]', '[string, integer, null]'],
      typed,
    ),
    '3.0': schema('3.0', `{type: [string, integer]}`),
  },
});
