import { S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const MESSAGES = {
  '[]': 'The type array is empty.',
  '[string, string]': 'repeats a name. Write "type: [string]".',
  '[string, text]': 'text is not a type.',
  '[string, 5]': '5 is not a type.',
  '[string, null]': `An unquoted null is a value, not the name of a type. Write "type: [string, 'null']".`,
  null: `Write "type: 'null'".`,
};

testRule('codegen-type-array-invalid', {
  reports: each(Object.keys(MESSAGES), type => [schema('3.1', `{type: ${type}}`), { [`${S}/A/type`]: MESSAGES[type] }]),
  silent: {
    ...each([`[string, 'null']`, `'null'`, `[string]`, `[string, integer]`], type => schema('3.2', `{type: ${type}}`)),
    '3.0': schema('3.0', `{type: []}`),
    'a constant with a type': schema('3.1', `{const: {type: []}, examples: [{type: null}]}`),
    'a malformed property called type': schema('3.1', `{properties: {type: null}}`),
  },
});
